export const LIMITS = {
  waypointsInGivenOrder: 10_000,
  waypointsInBestOrder: 2_000,
  /** Of all zones and the boundary together. */
  zoneVertices: 50_000,
  /** Of all waypoints and the mission together. */
  commands: 100_000,
  /** In turning radii. A forklift that nearly turns on the spot needs about 20. */
  steeringLength: 50,
  /** Among zones, from the reference point to the body's furthest corner, in turning radii. */
  bodyReach: 100,
  maxSectors: 128,
  minGap: 1e-6,
  fileBytes: 20 * 1024 * 1024,
  imagePixels: 50_000_000,
  /** Of a map's image: 5 km in cells of 5 cm. Each row takes time, however short it is. */
  imageSide: 100_000,
  /** The largest image takes this much as a PGM in text. */
  imageBytes: 200 * 1024 * 1024,
  /** Within these, a squared distance in turning radii can neither overflow nor vanish. */
  maxCoordinate: 1e15,
  minRadius: 1e-15,
} as const;
