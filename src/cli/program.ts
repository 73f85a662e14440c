import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { READ_RULES, WRITE_RULES } from '../formats/check-options.ts';
import { COORDINATES, DECIMALS, HEADINGS } from '../formats/common/options.ts';
import { EXPORT_FORMATS } from '../formats/export.ts';
import { LENGTH_UNITS } from '../formats/measures/units.ts';
import { InputError } from '../scene/input-error.ts';
import { sceneToText } from '../scene/scene-text.ts';
import {
  numberBy,
  onlyOnce,
  parseColumns,
  parseGap,
  parseOrigin,
  parsePort,
  parseSeconds,
} from './flag-values.ts';
import { type InputFlags, loadInput, readInput } from './input.ts';
import { writeStandardOutput } from './output.ts';
import { DEFAULT_PORT, type ServeFlags, serve } from './serve.ts';
import { settingFlags } from './setting-flags.ts';
import { solveFile } from './solve-file.ts';
import { printable } from './terminal.ts';

const FILE_HELP = 'a scene, table, map, ROS, mission or TSPLIB file; - for standard input';

const repeatable = (path: string, paths: string[] = []): string[] => [...paths, path];

export function createProgram(appFolder: string): Command {
  const program = new Command('wedgeway')
    .description(
      'Plans the shortest route for a car through waypoints, and proves how close to optimal it is.\nWith no command, it serves the app on 127.0.0.1.',
    )
    .version(version)
    .enablePositionalOptions()
    .configureOutput({
      outputError: (message, write) => write(`${printable(message.trim().replaceAll('\n', ' '))}\n`),
    })
    .option('--port <N>', `the port to serve on (default: ${DEFAULT_PORT})`, parsePort)
    .option('--no-open', 'do not open a browser')
    .helpCommand(true);

  const settings = settingFlags();
  const solve = program
    .command('solve')
    .description('find a route, and print a summary or write a file')
    .argument('<file>', FILE_HELP)
    .optionsGroup('The problem (each overrides the file):')
    .addOption(settings.order)
    .addOption(settings.closed)
    .option('--open', 'do not return to the start')
    .addOption(settings.endAtLast)
    .addOption(
      new Option('--k <K>', "run the paper's Approx with K sectors")
        .argParser(numberBy(READ_RULES.k))
        .conflicts('gap'),
    )
    .option('--gap <PERCENT>', 'refine to this gap, as in 0.01%', parseGap)
    .option('--time-limit <SECONDS>', 'stop with the best so far', parseSeconds, 60)
    .optionsGroup('The output:')
    .addOption(
      new Option('--format <FORMAT>', 'write this instead of the summary').choices(
        Object.keys(EXPORT_FORMATS),
      ),
    )
    .option('-o, --output <FILE>', 'write to a file, in the format of its extension')
    .option('--step <D>', 'the largest distance between sampled poses', numberBy(WRITE_RULES.step))
    .option(
      '--goal-tolerance <M>',
      "for --format nav2: Nav2's xy_goal_tolerance, in metres (default: 0.25)",
      numberBy(WRITE_RULES.goalTolerance),
    )
    .action(solveFile);
  addInputFlags(solve);

  const convert = program
    .command('convert')
    .description('print any input as a scene file')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, flags: InputFlags) =>
      writeStandardOutput(sceneToText(await loadInput(await readInput(file, flags)))),
    );
  addInputFlags(convert);

  // Set last, because commands inherit it.
  return program.allowExcessArguments().action((flags: ServeFlags, { args }: Command) => {
    if (args.length === 0) return serve(appFolder, flags);
    throw new InputError(
      `"${args[0]}" is no command. Use "wedgeway solve FILE", "wedgeway convert FILE" or "wedgeway --help".`,
    );
  });
}

function addInputFlags(command: Command): void {
  const settings = settingFlags();
  command
    .optionsGroup('The scene:')
    .option(
      '--radius <R>',
      "the turning radius, in the file's unit; required unless a scene or --vehicle gives it",
      numberBy(READ_RULES.radius),
    )
    .option('--fov <DEG>', 'the width of the wedge about each heading', numberBy(READ_RULES.fovDeg))
    .option('--origin <LAT,LON>', 'where x = y = 0 lies on the Earth', parseOrigin)
    .addOption(settings.clearance)
    .optionsGroup('The site:')
    .option('--zones <FILE>', "add the file's polygons or geofence as zones; may be repeated", repeatable)
    .option('--lines-and-points', 'take the lines and points of --zones too, such as fences and trees')
    .option('--boundary <FILE>', "stay inside the file's outline round the waypoints", onlyOnce)
    .option(
      '--map <FILE.yaml>',
      "add a ROS occupancy map's walls and rim; again for each keep-out mask",
      repeatable,
    )
    .option(
      '--crs <GRID>',
      'x and y are easting and northing in this grid: EPSG:27700, a PROJ string or a .prj',
    )
    .optionsGroup('The vehicle (without these, a disk that steers at once and reverses for free):')
    .option('--vehicle <FILE>', "take it from a scene, or from Nav2's or Autoware's parameters", onlyOnce)
    .addOption(settings.body)
    .addOption(settings.steeringLength)
    .addOption(settings.reverseFactor)
    .addOption(settings.cuspCost)
    .addOption(settings.forwardOnly)
    .optionsGroup('How to read the file (notes tell what was assumed):')
    .option('--layer <NAME>', 'the part to read: a sheet, a list, points, lines, tracks…')
    .option('--columns <LIST>', 'what each column holds, as in name,x,y,-,heading', parseColumns)
    .addOption(new Option('--coordinates <KIND>', 'what the pair x, y holds').choices(COORDINATES))
    .addOption(new Option('--unit <UNIT>', 'the unit of x and y').choices(LENGTH_UNITS))
    .addOption(new Option('--headings <KIND>', 'how headings are written').choices(HEADINGS))
    .addOption(new Option('--decimal <MARK>', 'the decimal mark').choices(DECIMALS))
    .option('--encoding <NAME>', 'the encoding of the text, as in windows-1250')
    .option('--thin <D>', 'keep only points at least D apart', numberBy(READ_RULES.thin));
}
