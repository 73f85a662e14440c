/** What a mission does besides passing its places, as the scene holds it. */
import { countOf } from '../../common/format-number.ts';
import { DO_JUMP, DO_JUMP_TAG, isJump } from '../../scene/commands.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { Command, Mission } from '../../scene/scene.ts';
import { commandSchema } from '../../scene/schema.ts';
import type { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import type { Task } from '../table/table.ts';
import { byKind, commandName } from './command-names.ts';
import { HOLDING, JUMP_TAG, LOITERS, NAV_LOITER_TIME, RETURNS } from './commands.ts';
import { DO_SET_REVERSE, type FoundItem, NAV_WAYPOINT, numberIn } from './mavlink.ts';
import { targetsOf } from './run.ts';

export interface Carried extends Pick<Mission, 'before' | 'after'> {
  /** One for each stop. */
  tasks: Task[];
}

const toCommand = ({ command, frame, params }: FoundItem): Command => ({
  command,
  frame,
  params: params.map(numberIn),
});

export const isAtPlaceOf = (item: FoundItem, other: FoundItem | undefined): boolean =>
  [4, 5].every((at) => numberIn(item.params[at]) === numberIn(other?.params[at]));

/** `stops` are those of the items that become waypoints. Each other item goes with the stop before it. */
export function readCommands(items: FoundItem[], stops: FoundItem[], reading: Reading): Carried {
  const isStop = new Set(stops);
  const jumps = items.some(isJump) ? readJumps(items, stops, reading) : undefined;
  const dropped = dropUnfit(items, isStop, reading);
  noteLost(items, stops, reading);
  const lists: Command[][] = [[]];
  for (const item of items) {
    if (isStop.has(item)) lists.push([]);
    // Without a place of its own, a loiter moves with its waypoint.
    const isLoiterHere = LOITERS.includes(item.command) && isAtPlaceOf(item, stops[lists.length - 2]);
    if (item.isHome || dropped.has(item) || (isStop.has(item) && !isLoiterHere)) continue;
    const command = isJump(item) ? jumps?.get(item) : toCommand(item);
    if (isLoiterHere) command?.params.fill(null, 4, 6);
    if (command) lists[lists.length - 1].push(command);
  }
  const count = lists.reduce((sum, { length }) => sum + length, 0);
  const last = lists[lists.length - 1];
  const homeward = last.findIndex(({ command }) => RETURNS.includes(command));
  const after = homeward < 0 ? [] : last.splice(homeward);
  const tasks = stops.map((stop, index) => taskAt(stop, lists[index + 1]));
  noteKept(tasks.filter(({ holdSeconds }) => holdSeconds).length, count, reading);
  return { tasks, before: lists[0], after };
}

function taskAt({ command, params }: FoundItem, commands: Command[]): Task {
  const seconds = HOLDING.includes(command) ? (numberIn(params[0]) ?? 0) : 0;
  return {
    ...(seconds > 0 && { holdSeconds: Math.min(seconds, LIMITS.maxCoordinate) }),
    ...(commands.length > 0 && { commands }),
  };
}

function noteKept(holds: number, commands: number, reading: Reading): void {
  const kept = [holds > 0 && countOf(holds, 'hold'), commands > 0 && countOf(commands, 'command')];
  const phrase = listed(kept.filter((each) => each !== false));
  if (phrase) reading.note(`Kept ${phrase}, for the export of a mission.`);
}

/** Tells of the figures and the pauses that a scene has no place for. */
function noteLost(items: FoundItem[], stops: FoundItem[], reading: Reading): void {
  const lostAt = (what: string, has: (stop: FoundItem) => unknown): string[] => {
    const count = stops.filter((stop) => !stop.isHome && has(stop)).length;
    return count > 0 ? [`the ${what} of ${countOf(count, 'waypoint')}`] : [];
  };
  const lost = [
    ...lostAt('altitude', ({ params }) => numberIn(params[6])),
    ...lostAt('acceptance radius', ({ command, params }) => command === NAV_WAYPOINT && numberIn(params[1])),
    ...lostAt('pass radius', ({ command, params }) => command === NAV_WAYPOINT && numberIn(params[2])),
    ...lostAt('loiter radius', ({ command, params }) => command === NAV_LOITER_TIME && numberIn(params[2])),
  ];
  if (lost.length > 0) reading.note(`Dropped ${listed(lost)}. An export has 0 there.`);
  const paused = items.filter(({ pauses, isHome }) => pauses && !isHome).map(({ place }) => place);
  if (paused.length > 0)
    reading.warn(`autoContinue is off at ${listed(paused)}. An export has it on, and does not wait there.`);
}

/** Tells of the items that a scene cannot hold whole, and returns those that are left out. */
function dropUnfit(items: FoundItem[], isStop: Set<FoundItem>, reading: Reading): Set<FoundItem> {
  const others = items.filter((item) => !isStop.has(item) && !item.isHome);
  const gears = others.filter(({ command }) => command === DO_SET_REVERSE);
  if (gears.length > 0) reading.note(`Dropped ${byKind(gears)}: the route gets its own changes of gear.`);
  const unfit = others.filter((item) => !commandSchema.safeParse(toCommand(item)).success);
  if (unfit.length > 0) reading.warn(`Dropped ${byKind(unfit)}: MAVLink has no such command or frame.`);
  const garbled = others.filter(({ params }) =>
    params.some(
      (cell) => cell !== undefined && numberIn(cell) === null && !/^-?(nan|null)$/i.test(`${cell}`),
    ),
  );
  if (garbled.length > 0) reading.warn(`Parameters that are no numbers were left unset: ${byKind(garbled)}.`);
  const plain = [...isStop].filter(({ command }) => !HOLDING.includes(command) && !LOITERS.includes(command));
  if (plain.length > 0) reading.warn(`Only the place was kept of ${byKind(plain)}.`);
  return new Set([...gears, ...unfit]);
}

/** Each jump, aimed at the first stop from its target on. One that has nothing left to skip is missing. */
function readJumps(items: FoundItem[], stops: FoundItem[], reading: Reading): Map<FoundItem, Command> {
  /** For each item: its position, the stops before it, and the commands that do something since the last of those. */
  const spots = new Map<FoundItem | undefined, { at: number; stop: number; commands: number }>();
  let [stop, commands] = [0, 0];
  items.forEach((item, at) => {
    spots.set(item, { at, stop, commands });
    if (item === stops[stop]) [stop, commands] = [stop + 1, 0];
    else if (!item.isHome && ![DO_SET_REVERSE, JUMP_TAG].includes(item.command)) commands++;
  });
  const jumps = new Map<FoundItem, Command>();
  const [idle, aimless, shortened, laps]: FoundItem[][] = [[], [], [], []];
  for (const [jump, target] of targetsOf(items)) {
    const [from, to] = [spots.get(jump), spots.get(target)];
    if (!from) continue;
    const arrival = to && spots.get(stops[to.stop]);
    const skipsCommands = to !== undefined && arrival?.commands !== to.commands;
    if (to?.at === from.at + 1 && skipsCommands) {
      idle.push(jump);
      continue;
    }
    const isOnTheSpot = to && to.at <= from.at && to.stop === from.stop;
    const index = arrival && !isOnTheSpot ? arrival.stop : null;
    if (index === null) aimless.push(jump);
    else if (skipsCommands) shortened.push(jump);
    if (index !== null && index < from.stop) laps.push(jump);
    const { frame, params } = toCommand(jump);
    jumps.set(jump, { command: DO_JUMP, frame, params: params.with(0, index) });
  }
  const tagged = [...jumps.keys()].filter(({ command }) => command === DO_JUMP_TAG);
  if (tagged.length > 0) reading.note(`Read ${byKind(tagged)} as ${commandName(DO_JUMP)}.`);
  if (idle.length > 0) reading.warn(`Dropped ${byKind(idle)}, with nothing left to skip.`);
  if (aimless.length > 0)
    reading.warn(`No waypoint is the target of ${byKind(aimless)}, so an export drops it.`);
  if (shortened.length > 0)
    reading.warn(`The target of ${byKind(shortened)} is a command. It now skips to the next waypoint.`);
  if (laps.length > 0 && !reading.options.closed)
    reading.note(
      `The route is one lap of ${byKind(laps)}. An export keeps a jump back only from the last waypoint to the first, on a closed route.`,
      'closed',
    );
  return jumps;
}
