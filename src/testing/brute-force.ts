/** Slow, plain answers for small scenes. They use the car's single legs, and none of the solver. */
import { carOf } from '../cars/car-of.ts';
import { GEARS } from '../cars/seam/car.ts';
import { cornerTable } from '../cars/seam/tables.ts';
import { costOf } from '../cars/seam/vehicle.ts';
import { headingsOf } from '../geometry/sectors.ts';
import type { Scene, Waypoint } from '../scene/scene.ts';

interface Range {
  min: number;
  max: number;
}

interface Way<Option> {
  cost: number;
  order: number[];
  /** By waypoint index. */
  options: Option[];
}

/** One cost, or where a cusp has a price four: by the gear before the leg, then by the gear after it. */
type LegCosts<Option> = (
  from: Waypoint,
  departure: Option,
  to: Waypoint,
  arrival: Option,
) => ArrayLike<number>;

/** Every order that the scene allows. */
function* ordersOf(scene: Scene, start = [0]): Generator<number[]> {
  const listed = [...scene.waypoints.keys()];
  const left = listed.filter((index) => !start.includes(index));
  if (scene.order !== 'best' || left.length <= 1) yield [...start, ...left];
  else {
    const keepsLast = scene.endAtLast && !scene.closed;
    for (const next of keepsLast ? left.slice(0, -1) : left) yield* ordersOf(scene, [...start, next]);
  }
}

/** Tries every order given, and along each every option at every waypoint, in every gear. */
function cheapestWay<Option>(
  scene: Scene,
  orders: Iterable<number[]>,
  choices: Option[][],
  legCosts: LegCosts<Option>,
): Way<Option> {
  const { waypoints, closed } = scene;
  const { gears } = carOf(scene, scene.turningRadius);
  // The route may leave its first waypoint, and come back to it, in any gear.
  const gearSets = waypoints.map((_, index) => (gears === 1 ? [[0]] : index === 0 ? [[0, 1]] : [[0], [1]]));
  const options = choices.map((list, index) => list.flatMap((choice) => gearSets[index].map(() => choice)));
  const tables: number[][][][] = waypoints.map(() => []);
  const table = (a: number, b: number): number[][] => {
    tables[a][b] ??= choices[a].flatMap((from) => {
      const row = choices[b].map((to) => legCosts(waypoints[a], from, waypoints[b], to));
      return gearSets[a].map((befores) => {
        const entries: number[] = [];
        for (const costs of row) {
          for (const afters of gearSets[b]) {
            let least = Number.POSITIVE_INFINITY;
            for (const before of befores)
              for (const after of afters) least = Math.min(least, costs[gears * before + after]);
            entries.push(least);
          }
        }
        return entries;
      });
    });
    return tables[a][b];
  };
  let best: Way<Option> = { cost: Number.POSITIVE_INFINITY, order: [], options: [] };
  for (const order of orders) {
    const visits = closed ? [...order, 0] : order;
    for (const pinned of closed ? options[0].keys() : [undefined]) {
      const atEnds = (waypoint: number): number[] =>
        options[waypoint].map((_, option) => (option === (pinned ?? option) ? 0 : Number.POSITIVE_INFINITY));
      const layers = [atEnds(0)];
      for (let leg = 1; leg < visits.length; leg++)
        layers.push(step(layers[leg - 1], table(visits[leg - 1], visits[leg])));
      const ends = atEnds(visits[visits.length - 1]).map(
        (cost, option) => cost + layers[visits.length - 1][option],
      );
      const cost = Math.min(...ends);
      if (cost >= best.cost) continue;
      best = { cost, order, options: [] };
      for (let leg = visits.length - 1, option = ends.indexOf(cost); leg >= 0; leg--) {
        best.options[visits[leg]] = options[visits[leg]][option];
        if (leg === 0) break;
        const totals = table(visits[leg - 1], visits[leg]).map(
          (row, from) => layers[leg - 1][from] + row[option],
        );
        option = totals.indexOf(Math.min(...totals));
      }
    }
  }
  return best;
}

function step(costs: number[], table: number[][]): number[] {
  const next = table[0].map(() => Number.POSITIVE_INFINITY);
  for (let from = 0; from < costs.length; from++) {
    for (let to = 0; to < next.length; to++) next[to] = Math.min(next[to], costs[from] + table[from][to]);
  }
  return next;
}

function wedgesOf({ headingDeg, fovDeg, eitherWay }: Waypoint): Range[] {
  const half = (fovDeg ?? (headingDeg === undefined ? 360 : 0)) / 2;
  return (eitherWay ? [0, 180] : [0]).map((turn) => {
    const centre = ((headingDeg ?? 0) % 360) + turn;
    return { min: ((centre - half) * Math.PI) / 180, max: ((centre + half) * Math.PI) / 180 };
  });
}

function split({ min, max }: Range, count: number): Range[] {
  const at = (part: number): number => min + ((max - min) * part) / count;
  return Array.from({ length: min === max ? 1 : count }, (_, part) => ({ min: at(part), max: at(part + 1) }));
}

/** The paper's Cost_lb at k: the least over all orders, with each interval problem solved alone. */
export function costAtK(scene: Scene, k: number): number {
  const sectors = scene.waypoints.map((waypoint) => wedgesOf(waypoint).flatMap((wedge) => split(wedge, k)));
  const car = carOf(scene, scene.turningRadius);
  const prices = scene.forwardOnly ? {} : scene;
  const ends =
    car.gears === 1 ? [undefined] : GEARS.flatMap((before) => GEARS.map((after) => ({ before, after })));
  return cheapestWay(scene, ordersOf(scene), sectors, (from, departure, to, arrival) =>
    ends.map((gears) => {
      const path = car.intervalPath(
        { ...from, ...departure },
        { ...to, ...arrival },
        scene.turningRadius,
        gears,
      );
      return costOf(path.segments, prices, gears?.before, gears?.after);
    }),
  ).cost;
}

/** The cost of a very cheap drivable route: the best on a grid of headings over all orders, zoomed in on. */
export function gridLength(scene: Scene, steps = 12): number {
  const gridOver = (wedge: Range, { min, max }: Range, count: number): (Range & { theta: number })[] =>
    [min, ...split({ min, max }, count).map((part) => part.max)].map((theta) => ({ ...wedge, theta }));
  const radius = scene.turningRadius;
  const car = carOf(scene, radius);
  const legCost: LegCosts<{ theta: number }> = (from, departure, to, arrival) => {
    const offset = { x: (to.x - from.x) / radius, y: (to.y - from.y) / radius };
    return cornerTable(car, offset, headingsOf([departure.theta]), headingsOf([arrival.theta]));
  };

  const coarse = scene.waypoints.map((waypoint) =>
    wedgesOf(waypoint).flatMap((wedge) => gridOver(wedge, wedge, steps)),
  );
  let best = cheapestWay(scene, ordersOf(scene), coarse, legCost);
  for (let reach = (2 * Math.PI) / steps; reach > 1e-7; reach /= 2) {
    const near = best.options.map((option) => {
      const { min, max, theta } = option;
      return [
        option,
        ...gridOver(option, { min: Math.max(min, theta - reach), max: Math.min(max, theta + reach) }, 4),
      ];
    });
    best = cheapestWay(scene, [best.order], near, legCost);
  }
  return best.cost * radius;
}
