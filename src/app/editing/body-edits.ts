import type { Body } from '../../geometry/body.ts';

/** A body as a tape measures it. */
export type Measure = 'length' | 'width' | 'overhang';

/** Drops the noise that a sum leaves, so that 3.6 and 0.9 stay what they were typed as. */
const tidy = (value: number): number => Number(value.toPrecision(12));

export const measureOf = ({ front, rear, width }: Body, measure: Measure): number =>
  ({ length: tidy(front + rear), width, overhang: rear })[measure];

/** The other two measures stay, but for an overhang that a shorter body cannot hold. */
export function withMeasure(body: Body, measure: Measure, value: number): Body {
  if (measure === 'width') return { ...body, width: value };
  const length = measure === 'length' ? value : measureOf(body, 'length');
  const rear = Math.min(length, measure === 'overhang' ? value : body.rear);
  return { front: tidy(length - rear), rear, width: body.width };
}

/** A first body has a car's proportions. */
export function bodyFor(turningRadius: number): Body {
  const [front, rear, width] = [0.65, 0.16, 0.33].map((radii) =>
    Number((radii * turningRadius).toPrecision(2)),
  );
  return { front, rear, width };
}
