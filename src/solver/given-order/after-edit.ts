/** An edit of a long route changes a few legs. The other stops keep their headings, sectors and tables. */
import type { TiltedSectors } from '../../cars/plain/tilts.ts';
import { type Course, courseThrough, endOfLeg } from '../model/course.ts';
import { offerRoute, type Plan } from '../model/plan.ts';
import { relaxationOf } from '../model/relaxation.ts';
import { shortestRouteAmong } from '../model/route.ts';
import { finish } from '../model/steps.ts';
import type { Stop } from '../model/stop.ts';
import { cheapestChoice } from '../model/sweep.ts';
import { roughPlan } from './approx.ts';
import type { LegTables } from './leg-tables.ts';
import { firstSectors, Mesh } from './mesh.ts';
import { polish } from './polish.ts';
import { isPictured, refine } from './refine.ts';

/** How many stops on either side of a changed leg are solved again. The one after them is held as it was. */
const REACH = 4;
/** With more stops to solve again than this, there is no answer within a frame or two. */
const MOST_STOPS_AT_ONCE = 60;
const WINDOW_BUDGET = 300_000;
/** A window uses less than its share of the gap, so that the whole stays proved. */
const WINDOW_SHARE = 0.8;

export interface Work {
  plan: Plan;
  mesh: Mesh;
}

/** What is carried over to the new course, by its own stops and legs. */
interface Carried {
  headings: number[];
  sectors: TiltedSectors[];
  legs: (LegTables | undefined)[];
}

/**
 * A plan and a mesh for `course`, from those of one much like it, with the same terms.
 * Undefined where too little would be kept.
 */
export function afterEdit(last: Work, course: Course, gap: number): Work | undefined {
  const old = last.mesh.course;
  if (!last.mesh.keepsAll) return undefined;
  const oldStops = matchStops(old, course);
  const isKept = (leg: number): boolean =>
    oldStops[leg] >= 0 && oldStops[endOfLeg(course, leg)] === endOfLeg(old, oldStops[leg]);
  const changedLegs = [...course.offsets.keys()].filter((leg) => !isKept(leg));
  const distances = distancesFrom(changedLegs, course);
  const solvedAgain = distances.filter((distance) => distance < REACH).length;
  if (solvedAgain > Math.min(MOST_STOPS_AT_ONCE, course.stops.length / 2)) return undefined;

  const carried: Carried = {
    headings: oldStops.map((stop) => last.plan.route.headings[stop]),
    sectors: course.stops.map((stop, index) =>
      // Beside an edit they start coarse again, or a long drag would leave ever more of them.
      distances[index] === 0 ? firstSectors(stop) : last.mesh.sectors[oldStops[index]],
    ),
    legs: course.offsets.map((_, leg) => (isKept(leg) ? last.mesh.legs[oldStops[leg]] : undefined)),
  };
  for (const window of windowsOf(distances, course.closed)) solveWindow(course, window, carried, gap);
  // The same objects, so that their relaxed paths are remembered.
  const stops = course.stops.map((stop, index) => old.stops[oldStops[index]] ?? stop);
  const mesh = new Mesh({ ...course, stops }, carried.sectors, carried.legs);
  mesh.keepsAll = true;
  mesh.share = last.mesh.share;
  return { plan: planOn(mesh, carried.headings), mesh };
}

const isSameStop = (a: Stop, b: Stop): boolean =>
  a.x === b.x && a.y === b.y && a.centre === b.centre && a.width === b.width && a.eitherWay === b.eitherWay;

/** For each stop, its index in the old course, or −1 if it is new or edited. */
function matchStops(old: Course, { stops }: Course): number[] {
  const shift = old.stops.length - stops.length;
  let isPastEdit = false;
  return stops.map((stop, index) => {
    isPastEdit ||= index >= old.stops.length || !isSameStop(stop, old.stops[index]);
    const oldIndex = isPastEdit ? index + shift : index;
    // The ends have tables of their own kind, with no tilt and no gear. So a stop that becomes one is new.
    const keepsRole =
      (index === 0) === (oldIndex === 0) &&
      (index === stops.length - 1) === (oldIndex === old.stops.length - 1);
    return oldIndex >= 0 && keepsRole && isSameStop(stop, old.stops[oldIndex]) ? oldIndex : -1;
  });
}

/** How many legs lie between each stop and the nearest of `legs`, up to `REACH`. */
function distancesFrom(legs: number[], { stops, closed }: Course): number[] {
  const count = stops.length;
  const distances = stops.map(() => REACH);
  for (const leg of legs) {
    for (let away = 0; away < REACH; away++) {
      for (const place of [leg - away, leg + 1 + away]) {
        const stop = closed ? (place + count) % count : place;
        if (stop >= 0 && stop < count) distances[stop] = Math.min(distances[stop], away);
      }
    }
  }
  return distances;
}

/** Each run of stops within reach. */
function windowsOf(distances: number[], closed: boolean): number[][] {
  const first = closed ? distances.indexOf(REACH) : 0;
  const windows: number[][] = [[]];
  for (let place = first; place < first + distances.length; place++) {
    const stop = place % distances.length;
    if (distances[stop] < REACH) windows[windows.length - 1].push(stop);
    else if (windows[windows.length - 1].length > 0) windows.push([]);
  }
  return windows.filter(({ length }) => length > 0);
}

/** Solves a run of stops between its two neighbours, whose headings are held, and carries over what it finds. */
function solveWindow(whole: Course, window: number[], carried: Carried, gap: number): void {
  const count = whole.stops.length;
  const held = (place: number): Stop[] => {
    if (!whole.closed && (place < 0 || place >= count)) return [];
    const stop = (place + count) % count;
    return [{ ...whole.stops[stop], centre: carried.headings[stop], width: 0, eitherWay: false }];
  };
  const [before, after] = [held(window[0] - 1), held(window[window.length - 1] + 1)];
  const stops = [...before, ...window.map((stop) => whole.stops[stop]), ...after];
  const course = courseThrough(stops, [...stops.keys()], { ...whole, closed: false });
  const sectors = [
    ...before.map(firstSectors),
    ...window.map((stop) => carried.sectors[stop]),
    ...after.map(firstSectors),
  ];
  // A window has no free gear where a closed route comes home, so those legs' tables are not shared with it.
  const isShared = (leg: number): boolean =>
    leg !== window[window.length - 1] && !(whole.closed && (leg === 0 || leg === count - 1));
  const legs = window.map((leg) => (isShared(leg) ? carried.legs[leg] : undefined));
  const mesh = new Mesh(
    course,
    sectors,
    [...before.map(() => undefined), ...legs].slice(0, course.offsets.length),
  );
  mesh.keepsAll = true;

  const plan = roughPlan(course);
  finish(refine(plan, (cost) => cost / (1 + WINDOW_SHARE * gap), WINDOW_BUDGET, mesh));
  finish(polish(plan));
  window.forEach((stop, place) => {
    const index = before.length + place;
    carried.headings[stop] = plan.route.headings[index];
    if (!mesh.keepsAll) return;
    carried.sectors[stop] = mesh.sectors[index];
    if (isShared(stop)) carried.legs[stop] = mesh.legs[index];
  });
}

/** The route by these headings, with the mesh's bound if that is to be had at once. */
function planOn(mesh: Mesh, headings: number[]): Plan {
  const { course } = mesh;
  const route = shortestRouteAmong(
    course,
    headings.map((heading) => [heading]),
  );
  if (mesh.staleLegs().length <= MOST_STOPS_AT_ONCE) {
    finish(mesh.update());
    const relaxation = relaxationOf(course, mesh.sectors, finish(cheapestChoice(mesh.sectorChain)));
    if (isPictured(mesh, relaxation, relaxation.cost)) return { course, route, relaxation };
  }
  const plan = roughPlan(course);
  offerRoute(plan, route);
  return plan;
}
