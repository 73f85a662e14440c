/** The LP with no other search before it and no local search beside it, which could hide a false bound. */
import { carOf } from '../cars/car-of.ts';
import { sectorTable } from '../cars/seam/tables.ts';
import { seededRandom } from '../common/random.ts';
import type { Scene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { findNeighbours } from '../solver/best-order/graph/neighbours.ts';
import { type DetourBounds, TourGraph } from '../solver/best-order/graph/tour-graph.ts';
import { JudgeAtK } from '../solver/best-order/judge/judge-at-k.ts';
import { JudgeToGap } from '../solver/best-order/judge/judge-to-gap.ts';
import type { LpSearch } from '../solver/best-order/prove-order.ts';
import { roughPlan } from '../solver/given-order/approx.ts';
import { courseThrough } from '../solver/model/course.ts';
import type { Standing } from '../solver/model/standing.ts';
import { finish, type Steps } from '../solver/model/steps.ts';
import { equalSectors, stopOf } from '../solver/model/stop.ts';
import { pick, randomScene, randomSite, scattered, withRandomVehicle } from './random-scene.ts';

const ENDS = [{ closed: true }, { closed: false }, { closed: false, endAtLast: true }];

/** Scenes full of ties, like real sites, and so tight that the LP needs all its cuts. Half are for a vehicle. */
export function orderScene(seed: number, fewest: number, most: number): Scene {
  const random = seededRandom(seed ^ 0x1b);
  const wedge = pick(random, [
    { fovDeg: 90 },
    { fovDeg: 200 },
    { fovDeg: 360 },
    { fovDeg: 60, eitherWay: true },
  ]);
  const tight = { turningRadius: 0.2 + random(), waypoints: scattered(random, most, wedge) };
  const { turningRadius, waypoints } = [
    randomScene(seed, fewest, most),
    randomSite(seed, fewest, most),
    tight,
    tight,
  ][seed % 4];
  const scene: Scene = { turningRadius, order: 'best', ...pick(random, ENDS), waypoints };
  return random() < 0.5 ? scene : withRandomVehicle(scene, seed);
}

/** A search that starts from the listed order. */
export function searchAlone(scene: Scene, detourBounds?: DetourBounds): LpSearch {
  const valid = validateScene(scene);
  const { closed, turningRadius: radius, solver: setting } = valid;
  const stops = valid.waypoints.map(stopOf);
  const listed = courseThrough(stops, [...stops.keys()], { closed, radius, car: carOf(valid, radius) });
  const graph = new TourGraph(listed, !closed && valid.endAtLast === true, detourBounds);
  const standing: Standing = { plan: roughPlan(listed), bound: 0, phase: 'proving-order' };
  const judge = 'k' in setting ? new JudgeAtK(standing, setting.k) : new JudgeToGap(standing, setting.gap);
  function* rest(): Steps {}
  const scout = { neighbours: finish(findNeighbours(graph)), followRoot: rest, followBranch: rest };
  return { graph, setting, standing, judge, scout };
}

export async function runToEnd<Outcome>(steps: Steps<Outcome>, atEachPause?: () => void): Promise<Outcome> {
  for (let step = steps.next(); ; step = steps.next()) {
    atEachPause?.();
    if (step.done) return step.value;
    if (step.value) await step.value;
  }
}

/** Cost_lb at k over all orders in turning radii, by Held and Karp's plain recursion on the car's own tables. */
export function heldKarp(graph: TourGraph, k: number): number {
  const { stops, car, depot, tiedToDepot } = graph;
  const sectors = stops.map((stop) => equalSectors(stop, k));
  const sizes = sectors.map(({ starts }) => starts.length * car.gears);
  const tables = sectors.map((from, a) =>
    sectors.map((to, b) => sectorTable(car, graph.offset(a, b), from, to)),
  );
  const drive = (
    costs: number[],
    a: number,
    b: number,
    reached = new Array(sizes[b]).fill(Number.POSITIVE_INFINITY),
  ): number[] => {
    for (let from = 0; from < sizes[a]; from++) {
      for (let to = 0; to < sizes[b]; to++)
        reached[to] = Math.min(reached[to], costs[from] + tables[a][b][from * sizes[b] + to]);
    }
    return reached;
  };
  const all = 2 ** stops.length - 1;
  const totals = (depot < 0 ? [...sectors[0].starts.keys()] : [undefined]).flatMap((home) => {
    const atHome = (costs: number[]): number[] =>
      costs.map((cost, state) =>
        Math.floor(state / car.gears) === (home ?? Math.floor(state / car.gears))
          ? cost
          : Number.POSITIVE_INFINITY,
      );
    const least: number[][][] = Array.from({ length: all + 1 }, () => []);
    least[1][0] = atHome(new Array(sizes[0]).fill(0));
    for (let seen = 1; seen < all; seen += 2) {
      least[seen].forEach((costs, a) => {
        for (let b = 1; b < stops.length; b++) {
          const next = seen | (1 << b);
          if (next !== seen) least[next][b] = drive(costs, a, b, least[next][b]);
        }
      });
    }
    return least[all].flatMap((costs, last) => {
      if (depot < 0) return atHome(drive(costs, last, 0));
      return last === (tiedToDepot[1] ?? last) ? costs : [];
    });
  });
  return Math.min(...totals);
}
