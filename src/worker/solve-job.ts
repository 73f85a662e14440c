import { NoRouteError } from '../result/no-route-error.ts';
import type { Report } from '../result/result.ts';
import type { Memory } from '../solver/given-order/given-order.ts';
import { Solving } from '../solver/solving.ts';
import { hasZones } from '../zones/zone.ts';
import { inListedTerms, sceneInOrder, withoutBound } from './held-order.ts';
import { keepsLegs } from './keeping-legs.ts';
import {
  type JobContext,
  type Milestone,
  type NoRoute,
  type Progress,
  SKETCH_SECONDS,
  type SolveInput,
  TIME_LIMIT_SECONDS,
} from './messages.ts';
import { type Answered, sketchNear } from './near-sketch.ts';
import { Rest } from './rest.ts';

const MOST_MILESTONES = 400;
/** A search that has no route after this long says what it is stuck on, and is then asked to carry on. */
const STUCK_AFTER_SECONDS = 2;

/** Ends a job in place of an output. */
export class Unrouted {
  readonly cause: NoRoute;

  constructor(cause: NoRoute) {
    this.cause = cause;
  }
}

interface Session {
  input: SolveInput;
  solving: Solving;
  /** From the solver's report to one on the scene as asked. */
  translate: (report: Report) => Report;
  milestones: Milestone[];
}

interface Limits {
  seconds: number;
  /** The same, for as long as there is no route. */
  secondsToFirst?: number;
  /** Whether to stop once the app's own aim is met, or the gains have dwindled. */
  mayRest?: boolean;
}

/** The last solve is kept until the next, so that it can be carried on. */
let session: Session | undefined;
const memory: Memory = {};
let answered: Answered | undefined;

export async function solveAfresh(input: SolveInput, context: JobContext<Progress>): Promise<Progress> {
  session?.solving.dispose();
  session = undefined;
  const { scene, isSketch } = input;
  const report = isSketch && answered ? await sketchNear(answered, scene) : undefined;
  if (report) {
    answered = { scene, report };
    return { ...report, milestones: [], hasBound: false };
  }
  session = begin(input);
  const seconds = isSketch ? SKETCH_SECONDS : TIME_LIMIT_SECONDS;
  return run(session, { seconds, secondsToFirst: STUCK_AFTER_SECONDS, mayRest: true }, context);
}

export function keepGoing(input: SolveInput, context: JobContext<Progress>): Promise<Progress> {
  session ??= begin(input);
  return run(session, { seconds: TIME_LIMIT_SECONDS, mayRest: true }, context);
}

export function refine(input: SolveInput, context: JobContext<Progress>): Promise<Progress> {
  session ??= begin(input);
  session.solving.letGo();
  return run(session, { seconds: TIME_LIMIT_SECONDS }, context);
}

function begin(input: SolveInput): Session {
  const { scene, startOrder, holdsOrder, kept } = input;
  const by = (solving: Solving, translate = (report: Report): Report => report): Session => ({
    input,
    solving,
    translate,
    milestones: [],
  });
  if (!holdsOrder || !startOrder) return by(new Solving(scene, { startOrder, memory, kept }));
  // Kept legs and failures name waypoints by their own numbers, while the memory knows only a list.
  return keepsLegs(scene)
    ? by(new Solving({ ...scene, order: 'given' }, { heldOrder: startOrder, kept }), withoutBound)
    : by(new Solving(sceneInOrder(scene, startOrder), { memory }), (report) =>
        inListedTerms(report, startOrder),
      );
}

async function run(session: Session, limits: Limits, context: JobContext<Progress>): Promise<Progress> {
  const { input, solving } = session;
  try {
    return await search(session, limits, context);
  } catch (error) {
    // A drag that passes over a zone is always a step ahead, and still needs its picture.
    const isWanted = !context.signal.aborted || (input.isSketch && solving.hasEnded);
    if (!(error instanceof NoRouteError) || !isWanted) throw error;
    const { diagnose } = await import('./diagnose.ts');
    const cause = await diagnose(input, error, context.signal);
    throw new Unrouted({ ...cause, isEarly: !solving.hasEnded && limits.secondsToFirst !== undefined });
  }
}

async function search(
  session: Session,
  { seconds, secondsToFirst, mayRest }: Limits,
  { signal, onProgress }: JobContext<Progress>,
): Promise<Progress> {
  const { input, solving, translate } = session;
  const { scene, holdsOrder } = input;
  const toProgress = (report: Report): Progress => ({
    ...translate(report),
    milestones: session.milestones,
    hasBound: !holdsOrder,
  });
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const rest = mayRest && hasZones(scene) ? new Rest(input) : undefined;
  const resting = new AbortController();

  // Reports go out on a beat. A quick solve then sends only its answer, and the route does not flicker
  // through rough drafts; a large one leaves the page time to draw.
  let unsent: Report | undefined;
  const beat = setInterval(
    () => {
      if (unsent) onProgress(toProgress(unsent));
      unsent = undefined;
      if (rest?.isDue(elapsed())) resting.abort();
    },
    40 + Math.min(scene.waypoints.length / 4, 1000),
  );
  const runFor = (timeLimitSeconds: number, stepLimit?: number): Promise<Report> =>
    solving.run({
      signal: AbortSignal.any([signal, resting.signal]),
      timeLimitSeconds,
      stepLimit,
      onProgress(report) {
        unsent = report;
        rest?.note(elapsed(), report.result);
        noteMilestone(session, report);
      },
    });
  try {
    // However little time a sketch has, it goes on until it has a route.
    if (rest) {
      const { result } = await runFor(secondsToFirst ?? seconds, 1);
      rest.note(elapsed(), result);
    }
    const last = await runFor(Math.max(0, seconds - elapsed()));
    if (last.result.status === 'cancelled' && !signal.aborted) last.result.status = 'time-limit';
    noteMilestone(session, last);
    const progress = toProgress(last);
    answered = { scene, report: progress };
    return progress;
  } finally {
    clearInterval(beat);
  }
}

function noteMilestone(session: Session, { result }: Report): void {
  const { seconds, length, cost } = result;
  const { lowerBound, gap } = session.input.holdsOrder ? { lowerBound: 0, gap: null } : result;
  if (session.milestones.length >= MOST_MILESTONES) {
    session.milestones = session.milestones.filter((_, index) => index % 2 === 0);
  }
  session.milestones.push({ seconds, length, cost, lowerBound, gap });
}
