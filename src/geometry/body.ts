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
