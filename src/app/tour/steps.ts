import { formatGap } from '../../common/format-number.ts';
import type { Result } from '../../result/result.ts';
import { hasZones } from '../../zones/zone.ts';
import { currentScene } from '../state/scene-store.ts';
import { degreesOf, largestJump } from './tour-shapes.ts';

export interface Step {
  /** Sectors in each wedge, or none for Auto. */
  k?: number;
  title: string;
  /** Its words fit the scene on screen. The result is missing while that is being solved. */
  tell(result: Result | undefined, isPriced: boolean): string;
}

function worstCheat(
  result: Result | undefined,
  sentence: (degrees: string, waypoint: number) => string,
): string {
  const jump = result && largestJump(result);
  return jump ? sentence(degreesOf(jump), jump.waypoint + 1) : '';
}

export const STEPS: Step[] = [
  {
    k: 1,
    title: 'A car that cheats',
    tell: (result, isPriced) =>
      `The violet line is driven by a car that may jump to any heading in the wedge${worstCheat(result, (degrees, waypoint) => `: by ${degrees} at waypoint ${waypoint}`)}. No real car can beat it, so its ${isPriced ? 'cost' : 'length'} is a lower bound.`,
  },
  {
    k: 4,
    title: 'Less room to cheat',
    tell: (result) =>
      `Now each wedge is cut into k = 4 sectors, and a jump must stay within one.${worstCheat(result, (degrees) => ` The largest is ${degrees}.`)} Cheating saves less, so the bound rises.`,
  },
  {
    k: 16,
    title: 'The bound closes in',
    tell: (_, isPriced) =>
      `With 16 sectors, the two routes nearly meet. The ${isPriced ? 'cheapest' : 'shortest'} possible route lies between them, so the gap is the most that any planner could save.`,
  },
  {
    title: 'The proof',
    tell: (result, isPriced) =>
      `Auto cuts finer only where it matters, until the bound proves that no route is ${isPriced ? 'cheaper' : 'shorter'} by more than ${result?.gap == null ? 'the gap' : formatGap(result.gap)}. ${hasZones(currentScene()) ? 'The bound also counts the way round the zones, which the violet line leaves out.' : 'After the tour, the cheating car’s route stays as the pale band.'}`,
  },
];
