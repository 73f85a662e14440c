/** As a share of the steering length, or of the radius if that is less. A shorter run hardly moves the car. */
export const SHORT_RUN = 0.05;

/**
 * A hitch is a short run between two cusps, across which the wheel turns further than it could while the car drove
 * it. `needed` is the distance that the turn would take, and `scale` the lesser of the steering length and the radius.
 */
export const isHitch = (length: number, needed: number, scale: number): boolean =>
  length < Math.min(SHORT_RUN * scale, needed);
