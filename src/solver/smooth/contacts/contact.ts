import { FOUR_NODES } from '../../../geometry/gauss.ts';
import type { Point } from '../../../geometry/path.ts';
import { addProduct, BLOCK, FROM, LENGTH, TO, VARIABLES } from '../optimiser/block.ts';
import { Jet } from '../optimiser/jet.ts';
import type { Rows } from '../optimiser/rows.ts';
import type { Stages } from '../optimiser/stages.ts';

/**
 * How a contact moves when the route does.
 * - `point`: a point of the body at a joint, which stays there.
 * - `edge`, `corner`: a point of the body where it passes a wall's edge or corner, which slides along its way.
 * - `side`: a side of the body at a joint, facing a wall's corner.
 * - `inflection`: the same where the wheel passes the middle, which slides.
 */
export type Kind = 'point' | 'edge' | 'corner' | 'side' | 'inflection';

/** A local minimum of the distance between the body and a wall. */
export interface Contact {
  kind: Kind;
  stage: number;
  share: number;
  /** From the reference point to the body's nearest point. */
  arm: Point;
  /** The unit vector from the wall towards the free side. */
  normal: Point;
  /** Negative once the body has crossed the wall. */
  distance: number;
  /** How much more the distance is than it must be. */
  room: number;
}

/** Per radius. Where the way is nearly concentric with the wall, its minimum would slide without end. */
const FLATTEST_MINIMUM = 0.05;

const jet = new Jet();
const [gradient, turn, slide, bend] = Array.from({ length: 4 }, () => new Float64Array(VARIABLES));

/** Adds a contact's row, and its Hessian to the stage's block: without that, the steps would cycle. */
export function addContactRow(
  contact: Contact,
  { list, values }: Stages,
  rows: Rows,
  blocks: Float64Array,
  slack: number,
  multiplier: number,
): void {
  const { kind, stage, share, arm, normal, distance } = contact;
  const [at, block] = [VARIABLES * stage, BLOCK * stage];
  const { gear } = list[stage];
  jet.set(values, at, gear, share, FOUR_NODES);
  const lever = normal.y * arm.x - normal.x * arm.y;
  const outward = normal.x * arm.x + normal.y * arm.y;
  // The derivatives of the point's place across the normal and along the wall, and of the heading.
  for (let variable = 0; variable < VARIABLES; variable++) {
    const x = jet.jacobian[variable];
    const y = jet.jacobian[VARIABLES + variable];
    turn[variable] = jet.jacobian[2 * VARIABLES + variable];
    gradient[variable] = normal.x * x + normal.y * y + lever * turn[variable];
    slide[variable] = normal.x * y - normal.y * x + outward * turn[variable];
  }
  rows.add(stage, gradient, contact.room, slack, multiplier);
  jet.addHessian(blocks, block, -multiplier * normal.x, -multiplier * normal.y, -multiplier * lever);
  const isSide = kind === 'side' || kind === 'inflection';
  addProduct(blocks, block, turn, turn, multiplier * (isSide ? outward + distance : outward));
  if (isSide) addProduct(blocks, block, slide, turn, -2 * multiplier);
  if (kind === 'point' || kind === 'side') return;

  const [from, to] = [values[at + FROM], values[at + TO]];
  const curvature = from + share * (to - from);
  const sharpness = (to - from) / (gear * values[at + LENGTH]) || 0;
  const leftward = normal.y * Math.cos(jet.theta) - normal.x * Math.sin(jet.theta);
  const swing = isSide ? 0 : leftward - curvature * outward;
  // How the point's speed across the normal changes with the variables, and along the way.
  for (let variable = 0; variable < VARIABLES; variable++) bend[variable] = swing * turn[variable];
  bend[FROM] += lever * (1 - share);
  bend[TO] += lever * share;
  const bending = swing * curvature + lever * sharpness;
  if (kind !== 'corner') {
    addProduct(blocks, block, bend, bend, multiplier / Math.max(bending, FLATTEST_MINIMUM));
    return;
  }
  // The normal turns too. This form keeps its digits where the distance is 0.
  const speed = curvature * outward - leftward;
  const weight = multiplier / Math.max(speed * speed + distance * bending, FLATTEST_MINIMUM);
  addProduct(blocks, block, slide, slide, -weight * bending);
  addProduct(blocks, block, slide, bend, 2 * weight * speed);
  addProduct(blocks, block, bend, bend, weight * distance);
}
