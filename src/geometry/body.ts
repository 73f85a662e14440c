/** A rectangle about the reference point, which is the middle of the rear axle. */
export interface Body {
  /** From the reference point to the nose. */
  front: number;
  /** From the reference point to the tail. */
  rear: number;
  width: number;
}

export const scaledBody = ({ front, rear, width }: Body, factor: number): Body => ({
  front: front * factor,
  rear: rear * factor,
  width: width * factor,
});

/** From the reference point to the furthest corner. */
export const reachOf = ({ front, rear, width }: Body): number => Math.hypot(Math.max(front, rear), width / 2);

/** The radius of the largest disk about the reference point that the body holds. */
export const inscribedRadius = ({ front, rear, width }: Body): number => Math.min(front, rear, width / 2);
