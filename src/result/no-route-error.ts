/** No drivable route keeps clear of the zones, or none was found. */
export class NoRouteError extends Error {
  override readonly name = 'NoRouteError';
  /** False where a search only failed to find a route, in time or at all. */
  readonly proved: boolean;
  /** The indices of the waypoint, or the pair, at fault. */
  readonly waypoints: number[];
  /** Where a waypoint is too near a zone or the boundary, or beyond its edge: the indices of all that are. */
  declare readonly tooNear?: number[];

  constructor(message: string, proved: boolean, waypoints: number[], tooNear?: number[]) {
    super(message);
    this.proved = proved;
    this.waypoints = waypoints;
    if (tooNear) this.tooNear = tooNear;
  }
}
