/** The worker's jobs as the app asks for them, edit after edit. Every route that comes back is checked. */
import assert from 'node:assert/strict';
import { seededRandom } from '../common/random.ts';
import { NoRouteError } from '../result/no-route-error.ts';
import type { Result } from '../result/result.ts';
import type { Scene, ValidScene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { inputFor, type Remembered } from '../worker/keeping-legs.ts';
import type { NoRoute, Progress } from '../worker/messages.ts';
import { keepGoing, solveAfresh, Unrouted } from '../worker/solve-job.ts';
import { checkClear } from './check-clear.ts';
import { checkResult } from './check-result.ts';
import { randomZoneScene } from './random-zones.ts';
import { solveBriefly } from './solve-among-zones.ts';
import { byWorkClock } from './work-clock.ts';

interface ShowOptions {
  isSketch?: boolean;
  patienceMs?: number;
  insists?: boolean;
}

export class Editor {
  settled?: Remembered;
  latest?: Remembered;

  /** The job is stopped, as by the next edit, at its first report or after `patienceMs`. `insists` carries on past an early failure. */
  show(edited: Scene, options: ShowOptions = {}): Promise<Result | NoRoute> {
    return byWorkClock(() => this.#show(edited, options));
  }

  async #show(
    edited: Scene,
    { isSketch = false, patienceMs = 60_000, insists = false }: ShowOptions,
  ): Promise<Result | NoRoute> {
    const scene = validateScene(edited);
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), patienceMs);
    const reports: Progress[] = [];
    const onProgress = (progress: Progress): void => {
      reports.push(progress);
      stop.abort();
    };
    try {
      const input = inputFor(scene, isSketch, this.settled, this.latest);
      const context = { signal: stop.signal, onProgress };
      const last = await solveAfresh(input, context).catch((error) => {
        if (insists && error instanceof Unrouted && error.cause.isEarly) return keepGoing(input, context);
        throw error;
      });
      for (const { result, hasBound } of [...reports, last])
        checkResult(scene, hasBound ? result : { ...result, status: 'running', notices: [] });
      const { result, detail } = last;
      this.latest = { scene, order: result.order, legs: result.legs, sharpLegs: detail.sharpLegs };
      if (!isSketch) this.settled = this.latest;
      return result;
    } catch (error) {
      if (error instanceof NoRouteError) return error;
      if (!(error instanceof Unrouted)) throw error;
      checkClear({ ...scene, waypoints: [] }, { legs: error.cause.failure?.legs ?? [] });
      return error.cause;
    } finally {
      clearTimeout(timer);
    }
  }
}

export const withMoved = <Given extends Scene>(scene: Given, index: number, x: number, y: number): Given => ({
  ...scene,
  waypoints: scene.waypoints.with(index, { ...scene.waypoints[index], x, y }),
});

function editedAtRandom(scene: ValidScene, first: ValidScene, random: () => number): Scene {
  const pick = <Thing>(things: readonly Thing[]): Thing => things[Math.floor(random() * things.length)];
  const { waypoints, obstacles = [], turningRadius: radius } = scene;
  const index = Math.floor(random() * waypoints.length);
  const near = ({ x, y } = waypoints[index], reach = radius * pick([0.05, 0.3, 2])) => ({
    x: x + reach * (2 * random() - 1),
    y: y + reach * (2 * random() - 1),
  });
  const move = (): Scene => {
    const { x, y } = near();
    return withMoved(scene, index, x, y);
  };
  const size = 0.15 * first.turningRadius * random();
  const [a, b] = [waypoints[index], pick(waypoints)];
  const between = near({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, radius);
  const changes: Partial<Scene>[] = [
    { waypoints: waypoints.with(index, { ...a, headingDeg: 360 * random(), fovDeg: pick([0, 60, 360]) }) },
    { waypoints: waypoints.length < 6 ? waypoints.toSpliced(index, 0, between) : waypoints.slice(1) },
    { waypoints: waypoints.length > 2 ? waypoints.toSpliced(index, 1) : waypoints.toReversed() },
    { obstacles: [...obstacles, { circle: { ...between, radius: 0.01 * radius + size } }] },
    { obstacles: obstacles.length > 1 ? obstacles.slice(1) : obstacles },
    {
      body: pick([
        undefined,
        { front: 0.01 * radius + 2 * size, rear: size / 2, width: 0.01 * radius + size },
      ]),
    },
    { steeringLength: radius * pick([0, 0.1, 0.4]) },
    { steeringLength: radius * random() },
    { clearance: (first.clearance ?? 0) * 1.5 * random() },
    { turningRadius: first.turningRadius * (0.7 + 0.6 * random()) },
    { forwardOnly: random() < 0.2, reverseFactor: pick([1, 2]), cuspCost: pick([0, radius]) },
    { order: pick(['given', 'best'] as const), closed: random() < 0.4, endAtLast: false },
    { solver: pick([{ k: 1 }, { k: 8 }, { gap: 1e-4 }]) },
  ];
  return random() < 0.35 ? move() : { ...scene, ...pick(changes) };
}

export interface Tally {
  edits: number;
  routes: number;
  smooth: number;
  bodies: number;
  /** Routes whose bound and cost were held against a search that knew no earlier legs. */
  compared: number;
}

/** A next edit comes this soon, as a search that finds nothing would take seconds. */
const PATIENCE_MS = 300;
const EDITS_PER_COMPARISON = 8;

/** Edits one random scene, with drags and undos. An edit that leaves no route is undone. */
export async function editAtRandom(seed: number, edits: number, tally: Tally): Promise<void> {
  const random = seededRandom(seed);
  const first = validateScene(randomZoneScene(seed, 3, 5));
  const editor = new Editor();
  const history: Remembered[] = [];
  let scene = first;
  for (let edit = 0; edit < edits; edit++, tally.edits++) {
    const undone = random() < 0.1 ? history.pop() : undefined;
    editor.settled = undone ?? editor.settled;
    const next = undone?.scene ?? validateScene(editedAtRandom(scene, first, random));
    const isSketch = !undone && random() < 0.3;
    const shown = await editor.show(next, { isSketch, patienceMs: PATIENCE_MS }).catch((cause) => {
      throw new Error(`Seed ${seed}, edit ${edit}: ${JSON.stringify(next)}`, { cause });
    });
    if (!('legs' in shown)) continue;
    scene = next;
    if (!isSketch && editor.settled) history.push(editor.settled);
    tally.routes++;
    if (next.steeringLength) tally.smooth++;
    if (next.body) tally.bodies++;
    if (edit % EDITS_PER_COMPARISON > 0 || next.forwardOnly || next.body) continue;
    const fresh = await solveBriefly({ ...next, steeringLength: 0 }, 30);
    const isBelow = (bound: number, { length, cost = length }: Result): boolean => bound <= cost * (1 + 1e-9);
    assert(
      isBelow(shown.lowerBound, fresh) && isBelow(fresh.lowerBound, shown),
      `Seed ${seed}: a false bound`,
    );
    tally.compared++;
  }
}

export const emptyTally = (): Tally => ({ edits: 0, routes: 0, smooth: 0, bodies: 0, compared: 0 });
