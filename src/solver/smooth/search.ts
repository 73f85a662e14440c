/** With a steering length, the sharp search still proves the bound. Its routes are smoothed, and only those are shown. */
import type { ValidScene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { searchGivenOrder } from '../given-order/given-order.ts';
import type { Kept } from '../kept/kept.ts';
import { isSameOrder } from '../model/course.ts';
import { isWithinGap } from '../model/plan.ts';
import { type Ending, lowerBoundOf, type Search, stalled } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { GREAT_GAIN, Smoother } from './smoother.ts';

/** The sharp search's turn lasts this many pauses and this many for each leg, or as many as smoothing last took. */
const PAUSES_PER_TURN = 100;
const PAUSES_PER_LEG = 4;
/** Among zones, each pause comes after this many times the work. */
const SLOWER_AMONG_ZONES = 8;
/** Improving ends after so many tries for each leg, and so many more, which give a short route its chances. */
const TRIES_PER_LEG = 4;
const MORE_TRIES = 12;
/** While a sharp search goes on, each of its turns earns improving this share of its tries, up to so many times all. */
const SHARE_PER_TURN = 1 / 3;
const MOST_SHARES = 10;
/** Among zones, a first smoothing that lasts so many of the sharp search's turns lets that go on for as many. */
const DOUBT_IN_TURNS = 16;
/** Where smoothing has failed, the sharp search has this many turns to come up with another route. */
const TURNS_AFTER_FAILURE = 100;

const ABOVE_THE_GAP = stalled(
  'steering',
  'Smoothing adds to the route, and the lower bound cannot see that: it holds for a car that steers at once too. So the gap stays open by that much.',
);

export function searchSmoothly(scene: ValidScene, sharp: Search, kept?: Kept): Search {
  const smoother = new Smoother(scene, sharp.standing, kept);
  return {
    standing: smoother.standing,
    steps: solveSmoothly(scene, sharp, smoother),
    hurry: () => smoother.hurry(),
  };
}

function* solveSmoothly(scene: ValidScene, sharp: Search, smoother: Smoother): Steps<Ending> {
  const { standing } = smoother;
  const { solver } = scene;
  const legs = standing.plan.course.offsets.length;
  const tries = TRIES_PER_LEG * legs + MORE_TRIES;
  const turn = Math.ceil(
    (PAUSES_PER_TURN + PAUSES_PER_LEG * legs) / (hasZones(scene) ? SLOWER_AMONG_ZONES : 1),
  );
  const patience = hasZones(scene) ? DOUBT_IN_TURNS * turn : Number.POSITIVE_INFINITY;
  let ending: Ending | undefined;
  try {
    for (let turns = 0; !ending || smoother.isBehind; turns++) {
      let pauses = 0;
      if (smoother.isBehind) {
        for (const pause of smoother.catchUp()) {
          pauses++;
          yield pause;
          // A rough route may be past smoothing, and a far better one may be at hand.
          if (ending || !standing.noRouteYet || pauses % patience > 0) continue;
          ending = yield* sharpTurn(sharp, smoother, patience);
          if (smoother.isFarBehind) break;
        }
        turns = 0;
      }
      if (standing.noRouteYet && turns > TURNS_AFTER_FAILURE) throw standing.noRouteYet();
      yield* smoother.improve(tries * Math.min(turns * SHARE_PER_TURN, MOST_SHARES));
      ending ??= yield* sharpTurn(sharp, smoother, Math.max(pauses, turn));
    }
  } finally {
    sharp.steps.return(ABOVE_THE_GAP);
  }
  if (standing.noRouteYet) throw standing.noRouteYet();

  const isSolved = (): boolean =>
    'gap' in solver && isWithinGap(standing.plan.route.cost, lowerBoundOf(standing), solver.gap);
  if (!isSolved() || standing.smooth?.hitches) yield* smoother.improve(tries);
  if ('gap' in solver)
    return isSolved() ? { status: 'solved' } : ending.status === 'solved' ? ABOVE_THE_GAP : ending;

  // The best smooth route may be in an order that the sharp search left before it had k sectors.
  if (!hasZones(scene) && !isSameOrder(standing.plan.course, sharp.standing.plan.course)) {
    const own = searchGivenOrder(standing.plan.course, solver);
    yield* own.steps;
    standing.plan.relaxation = own.standing.plan.relaxation;
  }
  return ending.status === 'solved' ? { status: 'solved' } : ending;
}

/** It ends early for a first route or a far better one, which is smoothed at once. */
function* sharpTurn(
  { standing, steps }: Search,
  smoother: Smoother,
  pauses: number,
): Steps<Ending | undefined> {
  const isFirst = standing.noRouteYet !== undefined;
  const farBetter = (1 - GREAT_GAIN) * standing.plan.route.cost;
  const goesOn = (pause: number): boolean => pause < pauses && standing.plan.route.cost >= farBetter;
  for (let pause = 0; isFirst ? standing.noRouteYet : goesOn(pause); pause++) {
    const step = steps.next();
    smoother.follow();
    if (step.done) return step.value;
    yield step.value;
  }
  return undefined;
}
