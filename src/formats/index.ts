import type { Result } from '../result/result.ts';
import { InputError } from '../scene/input-error.ts';
import type { Scene, ValidScene, Waypoint } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { checkOptions, isInputFile } from './check-options.ts';
import { ChoiceError } from './common/choice-error.ts';
import { flagOf, withUsage } from './common/flags.ts';
import type { InputFile } from './common/input-file.ts';
import type { Note, ReadOptions, WriteOptions } from './common/options.ts';
import { quote } from './common/wording.ts';
import { EXPORT_FORMATS, type ExportFormat, exportRoute } from './export.ts';
import { exportWarnings } from './export-warnings.ts';
import { loadFile } from './load.ts';
import { skippedWarnings } from './site/skipped.ts';

export type { ExportFormat, InputFile, Note, ReadOptions, WriteOptions };

/** The waypoints of plans with a geofence. A scene cannot say that its fence was left out. */
const fenced = new WeakSet<Waypoint>();

/** Reads any file that the command reads. The notes tell what was assumed and skipped. */
export async function readScene(
  file: InputFile,
  options: ReadOptions = {},
): Promise<{ scene: ValidScene; notes: Note[] }> {
  if (!isInputFile(file))
    throw new TypeError('readScene takes a file as { name, bytes }, with the bytes in a Uint8Array');
  checkOptions(options);
  const { scene, failure, reading } = await loadFile(file, options);
  if (failure) {
    const { message, option, offer } = failure;
    throw option ? new ChoiceError(option, withUsage(message, option, offer)) : new InputError(message);
  }
  if (reading.hasGeofence) for (const waypoint of scene.waypoints) fenced.add(waypoint);
  const idle = reading
    .idleOptions()
    .map((option) => ({ message: `${flagOf(option)} has no effect on this file.`, option }));
  const notes = reading.notices.map(({ offer, ...note }) =>
    offer && note.option ? { ...note, message: withUsage(note.message, note.option, offer) } : note,
  );
  return { scene, notes: [...notes, ...idle] };
}

/** Writes a scene's result in any format of the command. Read the warnings before a vehicle gets the text. */
export async function writeRoute(
  format: ExportFormat,
  scene: Scene,
  result: Result,
  options: WriteOptions = {},
): Promise<{ text: string; warnings: Note[] }> {
  if (!Object.hasOwn(EXPORT_FORMATS, format)) {
    throw new InputError(
      `${quote(format)} is no format. The formats are ${Object.keys(EXPORT_FORMATS).join(', ')}.`,
    );
  }
  checkOptions(options);
  const valid = validateScene(scene);
  if (result?.order?.length !== valid.waypoints.length)
    throw new InputError('The result is not of this scene. Solve the scene, and pass what that gives.');
  const hadGeofence = scene.waypoints.some((waypoint) => fenced.has(waypoint));
  try {
    const text = await exportRoute(format, valid, result, options);
    const warnings = await exportWarnings(format, valid, result, { ...options, hadGeofence });
    return { text, warnings: [...skippedWarnings(scene, result), ...warnings] };
  } catch (error) {
    throw error instanceof ChoiceError
      ? new ChoiceError(error.option, withUsage(error.message, error.option))
      : error;
  }
}
