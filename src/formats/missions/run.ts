/** Runs a mission as an autopilot would, to see where its jumps lead. */
import { DO_JUMP_TAG, isJump } from '../../scene/commands.ts';
import { JUMP_TAG } from './commands.ts';
import { type FoundItem, numberIn } from './mavlink.ts';

/** Some milliseconds. A longer run is taken to reach every item. */
const MAX_STEPS = 2_000_000;

/** The item that each jump names, where there is one. */
export function targetsOf(items: FoundItem[]): Map<FoundItem, FoundItem | undefined> {
  const firstLast = items.toReversed();
  const byId = new Map(firstLast.map((item) => [item.id, item]));
  const byTag = new Map(
    firstLast.filter(({ command }) => command === JUMP_TAG).map((item) => [numberIn(item.params[0]), item]),
  );
  const targetOf = ({ command, params }: FoundItem): FoundItem | undefined =>
    (command === DO_JUMP_TAG ? byTag : byId).get(numberIn(params[0]) ?? Number.NaN);
  return new Map(items.filter(isJump).map((jump) => [jump, targetOf(jump)]));
}

/** The items that the run comes to. A jump is taken as often as its second parameter says, and for ever if that is negative. */
export function reachedOf(items: FoundItem[]): Set<FoundItem> {
  const targets = targetsOf(items);
  const positions = new Map<FoundItem | undefined, number>(items.map((item, at) => [item, at]));
  const leadsTo = items.map((item) => positions.get(targets.get(item)));
  const repeats = items.map((item) => (isJump(item) && numberIn(item.params[1])) || 0);
  const isReached = new Uint8Array(items.length);
  // An endless jump that is met twice with no count run down in between closes the run.
  const spentWhenMet = new Int32Array(items.length).fill(-1);
  for (let [at, spent, steps] = [0, 0, 0]; at < items.length && spentWhenMet[at] !== spent; steps++) {
    if (steps > MAX_STEPS) return new Set(items);
    isReached[at] = 1;
    spentWhenMet[at] = spent;
    const target = leadsTo[at];
    const isCounted = target !== undefined && repeats[at] >= 1;
    if (isCounted) [repeats[at], spent] = [repeats[at] - 1, spent + 1];
    at = target !== undefined && (isCounted || repeats[at] < 0) ? target : at + 1;
  }
  return new Set(items.filter((_, at) => isReached[at]));
}
