import { countOf, formatNumber } from '../../common/format-number.ts';
import type { Dropped } from '../common/dropped.ts';
import type { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import { commandName, JUMPS, NAV_LOITER_TIME, NAV_SPLINE_WAYPOINT, RETURN_TO_LAUNCH } from './commands.ts';
import { type FoundItem, NAV_WAYPOINT } from './mavlink.ts';

/** Their first parameter is the time to stay, and they do nothing else. */
const HOLDING = [NAV_WAYPOINT, NAV_LOITER_TIME, NAV_SPLINE_WAYPOINT];
const MAX_KINDS_NAMED = 30;

/** All that a mission does besides passing the places that were read. */
export function findDropped(items: FoundItem[], read: FoundItem[], patterns: string[]): Dropped {
  const passed = new Set(read.filter(({ command }) => HOLDING.includes(command)));
  const holds = [...passed]
    .filter(({ params }) => Number(params[0]) > 0)
    .map(({ params, place }) => `${formatNumber(Number(params[0]))} s (${place})`);
  const commands = byCommand(items.filter((item) => !passed.has(item) && !item.isHome));
  const [lat, lon] =
    items
      .find(({ isHome }) => isHome)
      ?.params.slice(4, 6)
      .map(Number) ?? [];
  const hasHome = Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat !== 0 || lon !== 0);
  return {
    holds,
    commands: [...commands, ...patterns.slice(0, MAX_KINDS_NAMED)],
    ...(hasHome && { home: { lat, lon } }),
  };
}

/** Tells of the commands without a place. Jumps and returns stand apart, since they change where the vehicle drives. */
export function noteCommands(placeless: FoundItem[], reading: Reading): void {
  const steers = ({ command }: FoundItem): boolean => JUMPS.includes(command) || command === RETURN_TO_LAUNCH;
  const detours = placeless.filter(steers).map(describeDetour);
  if (detours.length > 0) reading.note(`The route lacks ${listed(detours)}.`);
  const others = placeless.filter((item) => !steers(item));
  if (others.length > 0)
    reading.note(
      `Skipped ${countOf(others.length, 'command')} with no place to visit: ${byCommand(others).join('; ')}.`,
    );
}

function describeDetour({ command, params, place }: FoundItem): string {
  const source = `${commandName(command)}, ${place}`;
  if (command === RETURN_TO_LAUNCH) return `the return home (${source})`;
  const repeats = Number(params[1]);
  const laps =
    repeats < 0 ? 'the endless laps' : repeats > 0 ? `the ${countOf(repeats, 'more lap')}` : 'any laps';
  return `${laps} of a jump (${source})`;
}

/** A phrase for each kind of command, with its places. */
function byCommand(items: FoundItem[]): string[] {
  const places = new Map<number, string[]>();
  for (const { command, place } of items) {
    if (!places.get(command)?.push(place)) places.set(command, [place]);
  }
  const phrases = [...places].map(([command, list]) => `${commandName(command)} (${listed(list)})`);
  const rest = phrases.splice(MAX_KINDS_NAMED);
  return rest.length > 0 ? [...phrases, countOf(rest.length, 'more kind')] : phrases;
}
