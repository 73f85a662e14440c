import { NoRouteError } from '../result/no-route-error.ts';
import type { Report } from '../result/result.ts';
import type { Memory } from '../solver/given-order/given-order.ts';
import { Solving } from '../solver/solving.ts';
import { inListedTerms, sceneInOrder } from './held-order.ts';
import {
  type JobContext,
  type Milestone,
  type Progress,
  SKETCH_SECONDS,
  type SolveInput,
  TIME_LIMIT_SECONDS,
} from './messages.ts';
import { type Answered, sketchNear } from './near-sketch.ts';

const MOST_MILESTONES = 400;

interface Session {
  input: SolveInput;
  solving: Solving;
  milestones: Milestone[];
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
  return isSketch ? sketch(session, context) : run(session, TIME_LIMIT_SECONDS, context);
}

function begin(input: SolveInput): Session {
  const { scene, startOrder, holdsOrder } = input;
  const solving =
    holdsOrder && startOrder
      ? new Solving(sceneInOrder(scene, startOrder), { memory })
      : new Solving(scene, { startOrder, memory });
  return { input, solving, milestones: [] };
}

/** A sketch that has no clear route in its time goes on looking, rather than say that there is none. */
async function sketch(session: Session, context: JobContext<Progress>): Promise<Progress> {
  try {
    return await run(session, SKETCH_SECONDS, context);
  } catch (error) {
    if (!(error instanceof NoRouteError) || context.signal.aborted) throw error;
    return run(session, TIME_LIMIT_SECONDS, context);
  }
}

export function keepGoing(input: SolveInput, context: JobContext<Progress>): Promise<Progress> {
  session ??= begin(input);
  return run(session, TIME_LIMIT_SECONDS, context);
}

async function run(
  session: Session,
  timeLimitSeconds: number,
  { signal, onProgress }: JobContext<Progress>,
): Promise<Progress> {
  const { scene, startOrder, holdsOrder } = session.input;
  const toProgress = (report: Report): Progress => ({
    ...(holdsOrder && startOrder ? inListedTerms(report, startOrder) : report),
    milestones: session.milestones,
    hasBound: !holdsOrder,
  });

  // Reports go out on a beat. A quick solve then sends only its answer, and the route does not flicker
  // through rough drafts; a large one leaves the page time to draw.
  let unsent: Report | undefined;
  const beat = setInterval(
    () => {
      if (unsent) onProgress(toProgress(unsent));
      unsent = undefined;
    },
    40 + Math.min(scene.waypoints.length / 4, 1000),
  );
  try {
    const last = await session.solving.run({
      signal,
      timeLimitSeconds,
      onProgress(report) {
        unsent = report;
        noteMilestone(session, report);
      },
    });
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
