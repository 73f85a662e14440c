import { carOf } from '../cars/car-of.ts';
import { formatLength } from '../common/format-number.ts';
import { NoRouteError } from '../result/no-route-error.ts';
import type { Report } from '../result/result.ts';
import { InputError } from '../scene/input-error.ts';
import { LIMITS } from '../scene/limits.ts';
import type { Scene, ValidScene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { hasZones } from '../zones/zone.ts';
import { searchBestOrder } from './best-order/best-order.ts';
import type { searchAmongZones } from './detours/search.ts';
import { carryOver, type Memory, searchGivenOrder } from './given-order/given-order.ts';
import type { Kept } from './kept/kept.ts';
import { searchSteadily } from './kept/steady.ts';
import { courseThrough } from './model/course.ts';
import { type Ending, type Search, stalled } from './model/standing.ts';
import { stopOf } from './model/stop.ts';
import { nextTask, waitAtMost } from './pause.ts';
import { Reporter } from './report/reporter.ts';

export interface RunOptions {
  signal?: AbortSignal;
  timeLimitSeconds?: number;
  /** Ends the run as the time limit does, so many steps after there is a route, and so alike on every machine. */
  stepLimit?: number;
  onProgress?: (report: Report) => void;
}

/** What the solve before the last edit can tell this one. */
export interface Hints {
  /** For the best order: an order that was good. */
  startOrder?: number[];
  /** For the given order: the same object for each solve in turn. */
  memory?: Memory;
  /** For a scene in the given order: this one instead, which must begin with 0. */
  heldOrder?: number[];
  /** Among zones or with smooth steering: earlier legs to start from. */
  kept?: Kept;
}

const DEFAULT_TIME_LIMIT_SECONDS = 60;
/** The longest that the event loop waits, so that messages and signals get through. */
const SLICE_MS = 10;
/** Reports take at most one part in this many of the time. */
const WORK_PER_REPORT = 5;
/** Among zones or with smooth steering, a search that has no route yet goes on for this long, whatever tells it to stop. */
const FIRST_ROUTE_MS = 250;

/** One scene being solved. It can stop at any pause with a valid result, and carry on later. */
export class Solving {
  readonly #scene: ValidScene;
  readonly #hints: Hints;
  readonly #reporter: Reporter;
  #search?: Search;
  #ending?: Ending;
  #awaited?: Promise<unknown>;
  #earlierMs = 0;

  constructor(scene: Scene, hints: Hints = {}) {
    this.#scene = validateScene(scene);
    refuseSlowSteering(this.#scene);
    this.#hints = hints;
    this.#reporter = new Reporter(this.#scene);
  }

  /** Solves until the end, the time limit or the signal. After either of those, another call carries on. */
  async run({
    signal,
    timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS,
    stepLimit = Number.POSITIVE_INFINITY,
    onProgress,
  }: RunOptions = {}): Promise<Report> {
    if (typeof timeLimitSeconds !== 'number' || !(timeLimitSeconds >= 0)) {
      throw new InputError(
        `The time limit must be a number of seconds, 0 or more, but is ${timeLimitSeconds}.`,
      );
    }
    const began = performance.now();
    const deadline = began + timeLimitSeconds * 1000;
    const seconds = (): number => (this.#earlierMs + performance.now() - began) / 1000;
    const among = hasZones(this.#scene) ? await import('./detours/search.ts') : undefined;
    const smooth = this.#scene.steeringLength ? await import('./smooth/search.ts') : undefined;
    if (!this.#search) {
      const sharp = beginSearch(this.#scene, this.#hints, among?.searchAmongZones);
      const { kept } = this.#hints;
      const search = smooth?.searchSmoothly(this.#scene, sharp, kept) ?? sharp;
      this.#search = kept ? searchSteadily(search, kept, this.#scene.solver) : search;
    }
    const { standing } = this.#search;

    let nextReport = 0;
    const reportNews = (): void => {
      if (!onProgress || !this.#reporter.hasNews(standing)) return;
      const before = performance.now();
      const report = this.#reporter.report(standing, { status: 'running' }, seconds());
      onProgress(report);
      nextReport = before + WORK_PER_REPORT * (performance.now() - before);
    };

    const patientUntil = performance.now() + FIRST_ROUTE_MS;
    let sliceEnd = began + SLICE_MS;
    let steps = 0;
    reportNews();
    while (!this.#ending) {
      const now = performance.now();
      const insists = standing.noRouteYet !== undefined && now < patientUntil;
      if (!insists && (signal?.aborted || now >= deadline || steps >= stepLimit)) break;
      if (this.#awaited) {
        reportNews();
        const until = insists ? patientUntil : deadline;
        if (await waitAtMost(this.#awaited, until - now, insists ? undefined : signal))
          this.#awaited = undefined;
      } else if (now >= sliceEnd) {
        await nextTask();
        sliceEnd = performance.now() + SLICE_MS;
      } else {
        if (!standing.noRouteYet) steps++;
        this.#advance(this.#search);
        if (now >= nextReport) reportNews();
      }
    }

    if (standing.noRouteYet && !this.#ending) this.#search.hurry?.();
    if (standing.noRouteYet) throw standing.noRouteYet();
    const state = this.#ending ?? { status: signal?.aborted ? 'cancelled' : 'time-limit' };
    // Whoever follows the progress sees the last improvement too, unless they asked to stop.
    if (!signal?.aborted) reportNews();
    const report = this.#reporter.report(standing, state, seconds());
    this.#earlierMs += performance.now() - began;
    return report;
  }

  #advance({ standing, steps }: Search): void {
    try {
      const step = steps.next();
      if (step.done) this.#ending = step.value;
      else this.#awaited = step.value;
    } catch (error) {
      if (!(error instanceof NoRouteError)) throw error;
      // Kept, so that a later run says the same.
      standing.noRouteYet = () => error;
      this.#ending = stalled('no-route', error.message);
    }
  }

  /** Whether another run could add nothing. */
  get hasEnded(): boolean {
    return this.#ending !== undefined;
  }

  /** From now on the cheapest route is shown, whichever kept legs it moves. */
  letGo(): void {
    this.#search?.letGo?.();
  }

  /** Frees what the search holds outside JavaScript's heap. */
  dispose(): void {
    this.#ending ??= stalled('disposed', 'The search was closed before it finished.');
    this.#search?.steps.return(this.#ending);
  }
}

/** The scene itself stays valid, so that it opens and can be mended. */
function refuseSlowSteering({ steeringLength = 0, turningRadius, unit }: ValidScene): void {
  const longest = LIMITS.steeringLength * turningRadius;
  if (steeringLength <= longest * (1 + 1e-12)) return;
  throw new InputError(
    `The steering length is ${formatLength(steeringLength, unit)}, and the limit is ${LIMITS.steeringLength} turning radii, which is ${formatLength(longest, unit)}. Are the two in the same unit?`,
  );
}

export function beginSearch(
  scene: ValidScene,
  { startOrder, memory, heldOrder, kept }: Hints,
  amongZones?: typeof searchAmongZones,
): Search {
  if (memory) carryOver(memory, scene);
  const stops = scene.waypoints.map(stopOf);
  const { closed, turningRadius: radius } = scene;
  const car = carOf(scene, radius);
  const listed = courseThrough(stops, [...stops.keys()], { closed, radius, car });
  const endAtLast = !scene.closed && scene.endAtLast === true;
  // With one stop to place there is one order. So there is in a tour of three, if it is as dear backwards.
  const hasChoice = scene.order === 'best' && stops.length > ((closed && car.isPlain) || endAtLast ? 3 : 2);
  const free = hasChoice
    ? searchBestOrder(listed, endAtLast, scene.solver, startOrder)
    : searchGivenOrder(
        heldOrder ? courseThrough(stops, heldOrder, { closed, radius, car }) : listed,
        scene.solver,
        amongZones ? undefined : memory,
      );
  return amongZones ? amongZones(scene, listed, free, { kept, startOrder }) : free;
}
