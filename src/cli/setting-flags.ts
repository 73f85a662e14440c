import { Option } from 'commander';
import { READ_RULES } from '../formats/check-options.ts';
import type { SettingOption } from '../scene/settings.ts';
import { numberBy, parseBody } from './flag-values.ts';

/** The flag of each setting that a scene holds under the same name. Each command gets options of its own. */
export const settingFlags = (): Record<SettingOption, Option> => ({
  order: new Option('--order <ORDER>', 'the order of visits').choices(['given', 'best']),
  closed: new Option('--closed', 'return to the start').conflicts('open'),
  endAtLast: new Option('--end-at-last', 'in the best order, end at the last waypoint listed'),
  clearance: new Option('--clearance <D>', "the distance to keep from zones, in the file's unit").argParser(
    numberBy(READ_RULES.clearance),
  ),
  body: new Option(
    '--body <FRONT,REAR,WIDTH>',
    "a rectangle about the middle of the rear axle, in the file's unit",
  ).argParser(parseBody),
  steeringLength: new Option(
    '--steering-length <D>',
    'the distance driven while steering from straight to full lock',
  ).argParser(numberBy(READ_RULES.steeringLength)),
  reverseFactor: new Option(
    '--reverse-factor <W>',
    'one unit driven in reverse costs W, from 1 to 20',
  ).argParser(numberBy(READ_RULES.reverseFactor)),
  cuspCost: new Option('--cusp-cost <C>', "a gear change costs the length C, in the file's unit").argParser(
    numberBy(READ_RULES.cuspCost),
  ),
  forwardOnly: new Option('--forward-only', 'never reverse'),
});
