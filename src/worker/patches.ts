/**
 * An edit of a long route changes few legs, so a solve's reply leaves out those that the last one had. The page
 * puts its own back, and can tell by their identity what it need not redraw.
 */
import type { Progress, Reply } from './messages.ts';

type Patcher = <Item>(items: Item[], last: Item[]) => Item[];

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  for (const key in a) if (!isEqual(a[key as keyof typeof a], b[key as keyof typeof b])) return false;
  return true;
}

const progressIn = (reply: Reply): Progress | undefined =>
  'output' in reply && reply.output && 'milestones' in reply.output ? reply.output : undefined;

function patched(reply: Reply, last: Progress | undefined, patch: Patcher): Reply {
  const progress = progressIn(reply);
  if (!progress || !last || !('output' in reply)) return reply;
  const { result, detail } = progress;
  const output: Progress = {
    ...progress,
    result: {
      ...result,
      legs: patch(result.legs, last.result.legs),
      relaxedLegs: patch(result.relaxedLegs, last.result.relaxedLegs),
    },
    detail: { ...detail, sectors: patch(detail.sectors, last.detail.sectors) },
  };
  return { ...reply, output };
}

/** For the worker. Each reply that it returns must reach `restorer`, in order. */
export function shrinker(): (reply: Reply) => Reply {
  let last: Progress | undefined;
  return (reply) => {
    const shrunk = patched(reply, last, (items, old) =>
      items.map((item, index) => (isEqual(item, old[index]) ? (null as typeof item) : item)),
    );
    last = progressIn(reply) ?? last;
    return shrunk;
  };
}

/** For the page, one for each worker. */
export function restorer(): (reply: Reply) => Reply {
  let last: Progress | undefined;
  return (reply) => {
    const whole = patched(reply, last, (items, old) => items.map((item, index) => item ?? old[index]));
    last = progressIn(whole) ?? last;
    return whole;
  };
}
