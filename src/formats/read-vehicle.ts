import { formatLength, formatNumber } from '../common/format-number.ts';
import type { Scene } from '../scene/scene.ts';
import { refuseLargeFile } from '../scene/scene-text.ts';
import { scaled } from '../scene/settings.ts';
import { validateScene } from '../scene/validate.ts';
import { ChoiceError } from './common/choice-error.ts';
import { blaming, type InputFile } from './common/input-file.ts';
import type { LoadOptions } from './common/options.ts';
import { Reading } from './common/reading.ts';
import { listed } from './common/wording.ts';
import { decodeText } from './containers/text.ts';
import { type Fields, isFields } from './containers/values.ts';
import { refuseKnownBinary, sniff } from './detect.ts';
import { metresPerUnit } from './measures/units.ts';
import { readContent } from './read-content.ts';
import { type Readers, VEHICLE_KEYS, type VehicleSettings } from './vehicles/parameters.ts';
import { noVehicle, readParameters } from './vehicles/read-parameters.ts';

/** What a file gives of a vehicle, in metres, less what the options give. */
export interface FoundVehicle {
  name: string;
  settings: VehicleSettings;
  reading: Reading;
}

/** From a scene, or from a robot's own parameters. */
export function readVehicle(file: InputFile, options: LoadOptions): Promise<FoundVehicle> {
  return blaming(file, async () => {
    const given = { ...options, turningRadius: options.radius };
    const reading = new Reading({ forwardOnly: options.forwardOnly });
    const { readers, metres } = await readersOf(file, reading);
    const entries = VEHICLE_KEYS.map((key) => [key, given[key] === undefined ? readers[key]?.() : undefined]);
    const settings: VehicleSettings = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    validateScene({ turningRadius: 1, waypoints: [], ...settings });
    return { name: file.name, settings: scaled(settings as Scene, metres), reading };
  });
}

/** The draft of a scene with that vehicle, in its own unit. A note lists what was set. */
export async function withVehicle(draft: unknown, vehicle: FoundVehicle, reading: Reading): Promise<unknown> {
  if (!isFields(draft)) return draft;
  await blaming(vehicle, () => {
    if ((vehicle.settings.turningRadius ?? reading.options.radius ?? draft.turningRadius) === undefined)
      throw new ChoiceError('radius', 'It gives no turning radius.');
  });
  // The draft is not checked yet.
  const unit = draft.origin ? 'm' : typeof draft.unit === 'string' ? draft.unit : undefined;
  const settings = tidied(scaled(vehicle.settings as Scene, 1 / metresPerUnit({ unit })));
  reading.note(`${vehicle.name}: ${describe(settings, unit)}`);
  reading.adopt(vehicle.name, vehicle.reading);
  return { ...draft, ...settings };
}

/** `metres` is the length of the file's unit. */
async function readersOf(file: InputFile, reading: Reading): Promise<{ readers: Readers; metres: number }> {
  refuseLargeFile(file.bytes.length);
  refuseKnownBinary(file.bytes, file.name);
  const text = decodeText(file.bytes, reading);
  if (sniff(text, file.name) === 'yaml') return { readers: readParameters(text, reading), metres: 1 };
  const mayBeScene = /^\s*[{/]|<svg/.test(text);
  const content = mayBeScene ? await readContent(file, new Reading({}, 'zones')) : {};
  const fields: Fields = 'scene' in content && isFields(content.scene) ? content.scene : {};
  const keys = VEHICLE_KEYS.filter((key) => fields[key] !== undefined);
  if (keys.length === 0) throw noVehicle();
  const metres = metresPerUnit(validateScene({ turningRadius: 1, waypoints: [], ...fields }));
  return { readers: Object.fromEntries(keys.map((key) => [key, () => fields[key]])), metres };
}

/** Sums and conversions leave noise in the last digits. */
const tidied = (settings: VehicleSettings): VehicleSettings =>
  JSON.parse(JSON.stringify(settings), (_, value) =>
    typeof value === 'number' ? Number(value.toPrecision(14)) : value,
  );

function describe(settings: VehicleSettings, unit: string | undefined): string {
  const { turningRadius, body, clearance, steeringLength, forwardOnly, reverseFactor, cuspCost } = settings;
  const length = (name: string, value?: number): string | false =>
    value !== undefined && `${name} ${formatLength(value, unit)}`;
  const parts = [
    length('turning radius', turningRadius),
    body &&
      `a body (${length('front', body.front)}, ${length('rear', body.rear)}, ${length('width', body.width)})`,
    length('clearance', clearance),
    length('steering length', steeringLength),
    forwardOnly !== undefined && (forwardOnly ? 'forward only' : 'may reverse'),
    reverseFactor !== undefined && `reverse factor ${formatNumber(reverseFactor)}`,
    length('cusp cost', cuspCost),
  ].filter((part) => typeof part === 'string');
  return parts.length > 0 ? `It sets ${listed(parts)}.` : 'It sets nothing that was not given already.';
}
