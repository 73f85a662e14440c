/** Why a scene has no route, what of it can be driven, and which edit would mend it. A cause is tried before it is told. */
import { formatNumber, withUnit } from '../common/format-number.ts';
import type { Point } from '../geometry/path.ts';
import type { NoRouteError } from '../result/no-route-error.ts';
import type { ValidScene } from '../scene/scene.ts';
import { blurredZone } from '../solver/detours/route/no-route.ts';
import { FreeSpace } from '../zones/free-space.ts';
import { Geodesic } from '../zones/geodesic.ts';
import { TangentGraph } from '../zones/tangent-graph.ts';
import { carryOrder } from './carry-order.ts';
import { clearPlace } from './failure/clear-place.ts';
import type { Cure, Failure } from './failure/failure.ts';
import { drivableLegs, driveThrough, legAtFault, type Trial } from './failure/stretches.ts';
import {
  areJoined,
  bareSpace,
  narrowsBetween,
  wallBetween,
  wallNear,
  wallsAt,
  widestPlace,
} from './failure/walls.ts';
import type { NoRoute, SolveInput } from './messages.ts';

/** For the legs that can be driven: the seconds for all, and the steps of improving each stretch. */
const DRAWING = { seconds: 2, steps: 100 };
const SKETCHING = { seconds: 0.3, steps: 1 };
/** In seconds: each suspect gets a short trial, and then a longer one. */
const TRIALS = [0.3, 1.2];
/** A trial takes in so many waypoints on either side. */
const NEARBY = 2;
/** No more waypoints than these are marked and moved, and no more legs looked at for their narrowest place. */
const MOST_MOVED = 200;
const MOST_NARROWS = 4;
/** In turning radii: a wall this near is what leaves a waypoint no room to turn. */
const HEMMED_WITHIN = 2;
/** A lesser clearance fills this share of the narrows, and leaves the rest for steering. */
const SHARE_OF_GAP = 0.95;

type Findings = Partial<
  Pick<NoRoute, 'message' | 'waypoints'> & Pick<Failure, 'walls' | 'narrows' | 'cures'>
>;

/** In a drag it only draws: the cures wait for the release. */
export async function diagnose(
  input: SolveInput,
  error: NoRouteError,
  signal: AbortSignal,
): Promise<NoRoute> {
  const { scene, startOrder, kept, isSketch } = input;
  const { message, proved, tooNear } = error;
  // No search was made, so no waypoint is at fault.
  if (!proved && blurredZone(scene, new FreeSpace(scene, scene.turningRadius, scene.waypoints[0])))
    return { message, proved, waypoints: [] };
  const trial = { scene, routes: kept?.routes ?? [], signal };
  const order =
    scene.order === 'best' ? carryOrder(scene, startOrder ?? [], scene) : [...scene.waypoints.keys()];
  const visits = scene.closed && order.length > 1 ? [...order, 0] : order;
  const isTooNear = new Set(tooNear);
  const broken = new Set(
    tooNear
      ? [...visits.keys()]
          .slice(0, -1)
          .filter((leg) => isTooNear.has(visits[leg]) || isTooNear.has(visits[leg + 1]))
      : [legAtFault(visits, error.waypoints)].filter((leg) => leg >= 0),
  );
  const drawn = await drivableLegs(trial, visits, broken, isSketch ? SKETCHING : DRAWING);
  // In the best order, the search may have failed on a leg that this order lacks.
  if (!tooNear && broken.size === 0 && error.waypoints.length === 2)
    drawn.blocked.push([error.waypoints[0], error.waypoints[1]]);

  const findings = tooNear
    ? noRoom(scene, visits, tooNear, !isSketch)
    : isSketch || error.waypoints.length === 0
      ? {}
      : await noWay(trial, visits, error, drawn.blocked);
  const { walls = [], narrows, cures = [], ...words } = findings;
  const failure = { ...drawn, radius: scene.turningRadius, walls, narrows, cures };
  return { message, proved, waypoints: tooNear ?? error.waypoints, ...words, failure };
}

const skipping = ({ waypoints }: ValidScene, skipped: number[]): Cure[] =>
  waypoints.length - skipped.length >= 2 ? [{ kind: 'skip', waypoints: skipped }] : [];

function noRoom(scene: ValidScene, visits: number[], tooNear: number[], wantsCures: boolean): Findings {
  const { waypoints, turningRadius, forwardOnly = false } = scene;
  const space = new FreeSpace(scene, turningRadius, waypoints[0]);
  const walls = tooNear.slice(0, MOST_MOVED).flatMap((index) => wallsAt(scene, space, index));
  if (!wantsCures) return { walls };
  const sound = waypoints.find((_, index) => !tooNear.includes(index));
  const geodesic = sound && new Geodesic(new TangentGraph(space), space.toLocal(sound));
  const places = tooNear.slice(0, MOST_MOVED).flatMap((index): Extract<Cure, { kind: 'move' }>['places'] => {
    const [arrives, leaves] = [visits.lastIndexOf(index) > 0, visits.indexOf(index) < visits.length - 1];
    const place = clearPlace(waypoints[index], { space, forwardOnly, geodesic, arrives, leaves });
    return place ? [[index, place]] : [];
  });
  const moving: Cure[] = places.length === tooNear.length ? [{ kind: 'move', places }] : [];
  return { walls, cures: [...moving, ...skipping(scene, tooNear)] };
}

async function noWay(
  trial: Trial,
  visits: number[],
  { message, proved, waypoints: suspects }: NoRouteError,
  blocked: Failure['blocked'],
): Promise<Findings> {
  const { scene } = trial;
  const { waypoints, forwardOnly } = scene;
  const culprit = await culpritAmong(
    trial,
    visits,
    forwardOnly && !proved ? suspects : suspects.toReversed(),
    proved,
  );
  const blamed = culprit === undefined ? suspects : [culprit];
  const skip = culprit === undefined ? [] : skipping(scene, blamed);
  const bare = bareSpace(scene);

  if (!proved) {
    const walls = blamed.flatMap((index) => wallNear(bare, bare.toLocal(waypoints[index]), HEMMED_WITHIN));
    if (!forwardOnly) return { waypoints: blamed, walls, cures: skip };
    const reversing = { ...trial, scene: { ...scene, forwardOnly: false } };
    const found = await driveThrough(reversing, around(scene, visits, blamed[0]), TRIALS[1]);
    if (!Array.isArray(found) && found.proved) return { waypoints: blamed, walls, cures: skip };
    const [first, second] = blamed.map((index) => `waypoint ${index + 1}`);
    const where = second ? `from ${first} to ${second}` : `through ${first}`;
    const cause = `No route was found ${where}. The car cannot reverse, and seems to lack the room to turn there.`;
    const cures: Cure[] = [{ kind: 'reverse' }, ...skip];
    // With smooth steering the wheel may be at fault, and only the search's own words tell.
    const isSure = Array.isArray(found) && !scene.steeringLength;
    return { message: isSure ? cause : message, waypoints: blamed, walls, cures };
  }

  const { clearance = 0, body, unit } = scene;
  const halfWidth = body ? Math.min(body.width, body.front + body.rear) / 2 : 0;
  const space = new FreeSpace(scene, scene.turningRadius, waypoints[0]);
  const placeOf = (index: number): Point => widestPlace(space, waypoints[index]);
  const [narrows, ...others] = blocked
    .slice(0, MOST_NARROWS)
    .map(([from, to]) => narrowsBetween(bare, placeOf(from), placeOf(to), clearance + halfWidth));
  if (!narrows) {
    const other = suspects.find((index) => index !== blamed[0]) ?? blamed[0];
    return {
      waypoints: blamed,
      walls: wallBetween(bare, waypoints[blamed[0]], waypoints[other]),
      cures: skip,
    };
  }
  const fits = SHARE_OF_GAP * Math.min(narrows.fits, ...others.map((other) => other?.fits ?? 0)) - halfWidth;
  const lesser: Cure[] =
    fits > 0
      ? [{ kind: 'clearance', clearance: Number(formatNumber(fits, 2, 'floor').replaceAll(',', '')) }]
      : [];
  const [width, needed] = [narrows.fits, clearance + halfWidth].map((half) =>
    withUnit(formatNumber(2 * half, 2), unit),
  );
  const [from, to] = blocked[0].map((index) => `waypoint ${index + 1}`);
  return {
    message: `There is no route: the widest way from ${from} to ${to} narrows to about ${width}, and the vehicle needs ${needed} with its clearance.`,
    waypoints: blamed,
    walls: narrows.walls,
    narrows: narrows.at,
    cures: [...lesser, ...skip],
  };
}

/** The first suspect without which the waypoints around it have a route. */
async function culpritAmong(
  trial: Trial,
  visits: number[],
  suspects: number[],
  isProved: boolean,
): Promise<number | undefined> {
  const { scene } = trial;
  const without = (suspect: number): number[] =>
    around(scene, visits, suspect).filter((waypoint) => waypoint !== suspect);
  // What shuts a disk out is told by its ways alone, with no search that could run out of time.
  if (isProved && !scene.body) return suspects.find((suspect) => areJoined(scene, without(suspect)));
  const open = new Set(suspects);
  for (const seconds of TRIALS) {
    for (const suspect of open) {
      const found = await driveThrough(trial, without(suspect), seconds);
      if (Array.isArray(found)) return suspect;
      if (found.proved) open.delete(suspect);
    }
  }
  return undefined;
}

/** A waypoint with those that are visited just before and after it. */
function around({ closed }: ValidScene, visits: number[], waypoint: number): number[] {
  const lap = closed ? visits.slice(0, -1) : [];
  const place = lap.length + visits.indexOf(waypoint);
  return [...lap, ...visits, ...lap.slice(1)].slice(Math.max(0, place - NEARBY), place + NEARBY + 1);
}
