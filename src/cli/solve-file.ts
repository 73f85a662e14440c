import { extname } from 'node:path';
import { flagOf, withUsage } from '../formats/common/flags.ts';
import { EXPORT_FORMATS, NEEDS_ORIGIN } from '../formats/export.ts';
import { type ExportFormat, writeRoute } from '../formats/index.ts';
import { skippedWarnings } from '../formats/site/skipped.ts';
import { InputError } from '../scene/input-error.ts';
import type { ValidScene } from '../scene/scene.ts';
import { sceneToText } from '../scene/scene-text.ts';
import { hasZones } from '../zones/zone.ts';
import { type InputFlags, loadInput, nameWalls, readInput } from './input.ts';
import { checkOutput, isStandardOutput, writeOutput, writeStandardOutput } from './output.ts';
import { runSolver } from './run-solver.ts';
import { summarize } from './summary.ts';
import { printMessage, printNote } from './terminal.ts';

interface SolveFlags extends InputFlags {
  open?: true;
  timeLimit: number;
  format?: ExportFormat;
  output?: string;
  step?: number;
  goalTolerance?: number;
}

export async function solveFile(path: string, flags: SolveFlags): Promise<void> {
  const {
    open,
    timeLimit,
    format: askedFormat,
    output: askedOutput,
    step,
    goalTolerance,
    ...inputFlags
  } = flags;
  const format = askedFormat ?? (askedOutput === undefined ? undefined : formatOf(askedOutput));
  const output = askedOutput !== undefined && isStandardOutput(askedOutput) ? undefined : askedOutput;
  const input = await readInput(path, { ...inputFlags, ...(open && { closed: false }) });
  if (askedOutput !== undefined && askedOutput !== '-') checkOutput(askedOutput, input.paths);
  const scene = await loadInput(input);
  if (format && EXPORT_FORMATS[format].onEarth && !scene.origin)
    throw new InputError(withUsage(NEEDS_ORIGIN, 'origin'));
  warnOfIdleFlags(scene, format, flags);
  const deliver = async (text: string): Promise<void> =>
    output === undefined ? writeStandardOutput(text) : writeOutput(output, text);
  if (format === 'scene') return deliver(sceneToText(scene));

  const result = await runSolver(scene, timeLimit).catch((error) => nameWalls(input, error));
  if (format) {
    const options = { step, goalTolerance, crs: input.options.crs };
    const { text, warnings } = await writeRoute(format, scene, result, options);
    await deliver(text);
    for (const warning of warnings) printNote('warning', warning);
  } else for (const warning of skippedWarnings(scene, result)) printNote('warning', warning);
  if (!format || output !== undefined) await writeStandardOutput(summarize(scene, result));
}

function formatOf(path: string): ExportFormat {
  const extension = extname(path).toLowerCase().replace('.yml', '.yaml');
  const formats = Object.keys(EXPORT_FORMATS) as ExportFormat[];
  const format = formats.find((name) => EXPORT_FORMATS[name].extension === extension);
  if (format) return format;
  if (extension === '.png') throw new InputError(`${path}: only the app exports PNG. Use .svg here.`);
  const known = new Set(formats.map((name) => EXPORT_FORMATS[name].extension));
  throw new InputError(
    `${path}: its extension names no format. Use --format, or one of ${[...known].join(' ')}`,
  );
}

function warnOfIdleFlags(scene: ValidScene, format: ExportFormat | undefined, flags: SolveFlags): void {
  if (flags.endAtLast && scene.closed)
    printMessage('warning', '--end-at-last has no effect on a closed route. Add --open.');
  for (const price of ['reverseFactor', 'cuspCost'] as const) {
    if (flags[price] !== undefined && scene.forwardOnly)
      printMessage('warning', `${flagOf(price)} has no effect on a car that drives forward only.`);
  }
  if (flags.clearance && !hasZones(scene) && format !== 'scene')
    printMessage('warning', '--clearance has no effect, because the scene has no zones and no boundary.');
  if (flags.linesAndPoints && !flags.zones)
    printMessage('warning', '--lines-and-points has no effect without --zones.');
  if (flags.goalTolerance !== undefined && format !== 'nav2')
    printMessage('warning', '--goal-tolerance has no effect without --format nav2.');
  if (flags.step !== undefined && !(format && EXPORT_FORMATS[format].samples)) {
    printMessage('warning', '--step has no effect, because this output holds no sampled poses.');
  }
}
