import type { Steps } from '../../model/steps.ts';
import type { Diagram } from './diagram.ts';
import { LabelGuide } from './label-guide.ts';
import { type Labels, Layer } from './layer.ts';
import { type Guide, Stepper } from './stepper.ts';

/** Costs closer than this share are ties: rounding cannot tell them apart. */
const TIE = 1e-12;

export const justUnder = (cost: number): number => cost * (1 - TIE) - 1e-14;

export interface Listed {
  /** Of nodes, from the frame's start. */
  tour: number[];
  /** Of its cheapest relaxed route. */
  cost: number;
}

/** The next node of an order, with the labels that reach it. */
interface Branch extends Labels {
  node: number;
  total: number;
}

/**
 * The diagram's cheapest orders under the ceiling, cheapest first, and at most `most`. A label hides its rivals,
 * so pointers back from labels would miss orders. Instead the search is depth first, and carries its own costs.
 */
export function* listOrders(diagram: Diagram, ceiling: number, most: number): Steps<Listed[]> {
  const { legs } = diagram;
  const { graph, start, end, inner, innerSet } = legs.frame;
  const stepper = new Stepper(legs, legs.forward, ceiling);
  const listed: Listed[] = [];
  const known = new Map<string, Listed>();
  const path = [start];
  const tail = end === start ? [] : [...new Set([end, graph.depot])];

  function note(cost: number): void {
    const key = [...path, ...tail].join();
    const twin = known.get(key);
    if (twin && twin.cost <= cost) return;
    if (twin) listed.splice(listed.indexOf(twin), 1);
    const order = { tour: [...path, ...tail], cost };
    known.set(key, order);
    listed.splice(listed.findLastIndex((other) => other.cost <= cost) + 1, 0, order);
    if (listed.length > most) known.delete(listed.pop()?.tour.join() ?? '');
    if (listed.length === most) stepper.ceiling = justUnder(listed[most - 1].cost);
  }

  function branchesFrom(labels: Labels, left: number, guide: Guide): Branch[] {
    const count = stepper.step(labels, 0, labels.states.length, left, inner.length + 1 - path.length, guide);
    const { states, costs, rests } = stepper;
    const branches: Branch[] = [];
    for (let low = 0, high = 0; low < count; low = high) {
      const node = legs.nodeOf[states[low]];
      let total = Number.POSITIVE_INFINITY;
      for (; high < count && legs.nodeOf[states[high]] === node; high++) {
        total = Math.min(total, costs[high] + rests[high]);
      }
      branches.push({ node, total, states: states.slice(low, high), costs: costs.slice(low, high) });
    }
    return branches.sort((a, b) => a.total - b.total);
  }

  function* descend(labels: Labels, left: number, guide: Guide): Steps {
    for (const branch of branchesFrom(labels, left, guide)) {
      if (branch.total >= stepper.ceiling) break;
      const others = left ^ (1 << branch.node);
      path.push(branch.node);
      if (others === 0) {
        note(branch.total);
        yield;
      } else yield* descend(branch, others, guide);
      path.pop();
    }
  }

  for (const { ends, rests } of diagram.strands) {
    yield* descend(Layer.at(ends.departures), innerSet, new LabelGuide(rests, legs));
  }
  return listed;
}
