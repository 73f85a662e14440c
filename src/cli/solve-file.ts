import { extname } from 'node:path';
import type { LoadOptions } from '../formats/common/options.ts';
import { EXPORT_FORMATS, type ExportFormat, exportRoute, requireOrigin } from '../formats/export.ts';
import { InputError } from '../scene/input-error.ts';
import type { ValidScene } from '../scene/scene.ts';
import { sceneToText } from '../scene/scene-text.ts';
import { type InputFlags, loadInput } from './input.ts';
import { checkOutput, isStandardOutput, writeOutput, writeStandardOutput } from './output.ts';
import { runSolver } from './run-solver.ts';
import { summarize } from './summary.ts';
import { printMessage } from './terminal.ts';

interface SolveFlags extends InputFlags {
  order?: 'given' | 'best';
  closed?: true;
  open?: true;
  endAtLast?: true;
  k?: number;
  gap?: number;
  timeLimit: number;
  format?: ExportFormat;
  output?: string;
  step?: number;
}

export async function solveFile(path: string, flags: SolveFlags): Promise<void> {
  const format = flags.format ?? (flags.output === undefined ? undefined : formatOf(flags.output));
  const output = flags.output !== undefined && isStandardOutput(flags.output) ? undefined : flags.output;
  if (flags.output !== undefined && flags.output !== '-') checkOutput(flags.output, path);
  const scene = await loadInput(path, flags, settingsOf(flags));
  if (format && EXPORT_FORMATS[format].onEarth) requireOrigin(scene.origin);
  warnOfIdleFlags(scene, format, flags);
  const deliver = async (text: string): Promise<void> =>
    output === undefined ? writeStandardOutput(text) : writeOutput(output, text);
  if (format === 'scene') return deliver(sceneToText(scene));

  const result = await runSolver(scene, flags.timeLimit);
  if (format) await deliver(await exportRoute(format, scene, result, { step: flags.step }));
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

function settingsOf({ order, closed, open, endAtLast, k, gap }: SolveFlags): LoadOptions['settings'] {
  return {
    ...(order && { order }),
    ...((closed || open) && { closed: !open }),
    ...(endAtLast && { endAtLast }),
    ...(k !== undefined && { solver: { k } }),
    ...(gap !== undefined && { solver: { gap } }),
  };
}

function warnOfIdleFlags(scene: ValidScene, format: ExportFormat | undefined, flags: SolveFlags): void {
  if (flags.endAtLast && scene.closed)
    printMessage('warning', '--end-at-last has no effect on a closed route. Add --open.');
  if (flags.step !== undefined && !(format && EXPORT_FORMATS[format].samples)) {
    printMessage('warning', '--step has no effect, because this output holds no sampled poses.');
  }
}
