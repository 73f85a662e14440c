import { seededRandom } from '../common/random.ts';
import type { MapFiles } from '../formats/common/input-file.ts';
import type { Point } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import { sampleRoute } from '../result/sample-route.ts';

export const [WALL, FLOOR] = [0, 254];
const UNSEEN = 205;

/** An occupancy map as greys, top row first. Any grey but `FLOOR` is blocked. */
export interface GreyMap {
  width: number;
  height: number;
  grey: Uint8Array;
  resolution: number;
  origin: [x: number, y: number, yaw: number];
}

/** The sizes of the maps that come with Nav2, the things that stand by each rack, and a robot that suits. */
export const MAP_KINDS = {
  sandbox: { width: 384, height: 384, resolution: 0.05, clutter: 0, radius: 0.2, clearance: 0.12 },
  depot: { width: 604, height: 307, resolution: 0.05, clutter: 4, radius: 0.5, clearance: 0.25 },
  warehouse: { width: 1006, height: 1674, resolution: 0.03, clutter: 2, radius: 0.8, clearance: 0.35 },
} as const;
export type MapKind = keyof typeof MAP_KINDS;

/** A hall as a laser sees it: ragged walls a little askew, racks and posts whose insides are unseen, and specks. */
export function generatedMap(kind: MapKind, seed: number): GreyMap & MapFiles {
  const { width, height, resolution, clutter } = MAP_KINDS[kind];
  const random = seededRandom(seed);
  const grey = new Uint8Array(width * height).fill(UNSEEN);
  const skew = 0.04 * (random() - 0.5);
  /** `depthAt` is how far a cell lies inside the shape, in cells. */
  const paint = (
    x: number,
    y: number,
    reach: number,
    fill: number,
    depthAt: (u: number, v: number) => number,
  ): void => {
    for (let row = Math.max(0, Math.floor(y - reach)); row < Math.min(height, y + reach); row++) {
      for (let column = Math.max(0, Math.floor(x - reach)); column < Math.min(width, x + reach); column++) {
        const depth = depthAt(column - x + skew * (row - y), row - y - skew * (column - x));
        if (depth > 0 || (depth > -1 && random() < 0.08))
          grey[row * width + column] = depth > 2 ? fill : WALL;
      }
    }
  };
  const box = (x: number, y: number, halfX: number, halfY: number, fill = UNSEEN): void =>
    paint(x, y, Math.hypot(halfX, halfY) + 2, fill, (u, v) =>
      Math.min(halfX - Math.abs(u), halfY - Math.abs(v)),
    );

  const share = kind === 'sandbox' ? 0.16 : 0.47;
  const [halfX, halfY] = [share * width, share * height];
  box(width / 2, height / 2, halfX, halfY, FLOOR);
  const [columns, rows] = kind === 'sandbox' ? [3, 3] : kind === 'depot' ? [7, 3] : [6, 4];
  const [pitchX, pitchY] = [(2 * halfX) / (columns + 1), (2 * halfY) / (rows + 1)];
  for (let place = 0; place < columns * rows; place++) {
    const x = width / 2 - halfX + pitchX * (1 + (place % columns));
    const y = height / 2 - halfY + pitchY * (1 + Math.floor(place / columns));
    const size = 0.12 * Math.min(pitchX, pitchY);
    if (kind === 'sandbox' || random() < 0.25)
      paint(x, y, size + 2, UNSEEN, (u, v) => size - Math.hypot(u, v));
    else box(x, y, pitchX * (0.1 + 0.1 * random()), pitchY * (0.15 + 0.2 * random()));
    for (let thing = 0; thing < clutter; thing++) {
      const [u, v] = [x + 0.5 * pitchX * (random() - 0.5), y + 0.8 * pitchY * (random() - 0.5)];
      const reach = size * (0.2 + 0.4 * random());
      paint(u, v, reach + 4, UNSEEN, (du, dv) => reach - Math.hypot(du, dv) + 2.5 * random());
    }
  }
  for (let speck = 0; speck < 2 * columns * rows; speck++)
    grey[Math.floor(random() * height) * width + Math.floor(random() * width)] = WALL;
  const map: GreyMap = { width, height, grey, resolution, origin: [-7.5, -4.25, 0] };
  return { ...map, ...filesOf(map) };
}

export function filesOf({ width, height, grey, resolution, origin }: GreyMap): MapFiles {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const header = encode(`P5\n# A generated map\n${width} ${height}\n255\n`);
  const bytes = new Uint8Array(header.length + grey.length);
  bytes.set(header);
  bytes.set(grey, header.length);
  const yaml = `image: map.pgm\nresolution: ${resolution}\norigin: [${origin.join(', ')}]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n`;
  return { yaml: { name: 'map.yaml', bytes: encode(yaml) }, image: { name: 'map.pgm', bytes } };
}

/** The point of the map's frame that lies so many cells right of the image's left side, and below its top. */
export function pointOnMap(
  { origin: [x, y, yaw], resolution, height }: GreyMap,
  column: number,
  row: number,
): Point {
  const [right, up] = [column * resolution, (height - row) * resolution];
  return {
    x: x + right * Math.cos(yaw) - up * Math.sin(yaw),
    y: y + right * Math.sin(yaw) + up * Math.cos(yaw),
  };
}

/** The distance to the nearest blocked cell or the rim, from the pixels alone. It looks no further than `reach`. */
export function roomOnMap(map: GreyMap, point: Point, reach: number): number {
  const { width, height, grey, resolution, origin } = map;
  const distance = Math.hypot(point.x - origin[0], point.y - origin[1]) / resolution;
  const angle = Math.atan2(point.y - origin[1], point.x - origin[0]) - origin[2];
  const [u, v] = [distance * Math.cos(angle), height - distance * Math.sin(angle)];
  const cells = Math.ceil(reach / resolution);
  let least = reach / resolution;
  for (let row = Math.floor(v) - cells; row <= v + cells; row++) {
    for (let column = Math.floor(u) - cells; column <= u + cells; column++) {
      if (column >= 0 && column < width && grey[row * width + column] === FLOOR) continue;
      least = Math.min(
        least,
        Math.hypot(Math.max(column - u, 0, u - column - 1), Math.max(row - v, 0, v - row - 1)),
      );
    }
  }
  return least * resolution;
}

/** The least `roomOnMap` along a route, tried every tenth of a cell. */
export function roomAlong(map: GreyMap, result: Result, reach: number): number {
  return sampleRoute(result, map.resolution / 10).reduce(
    (least, sample) => Math.min(least, roomOnMap(map, sample, reach)),
    reach,
  );
}

/** Random points with this much room all round. Every other one has a heading. */
export function waypointsOnMap(map: GreyMap, count: number, room: number, seed: number): Point[] {
  const random = seededRandom(seed);
  const points: Point[] = [];
  while (points.length < count) {
    const { x, y } = pointOnMap(map, random() * map.width, random() * map.height);
    const point = { x: Number(x.toFixed(2)), y: Number(y.toFixed(2)) };
    if (roomOnMap(map, point, 2 * room) < room) continue;
    points.push({
      ...point,
      ...(points.length % 2 === 1 && { headingDeg: Math.floor(360 * random()), fovDeg: 60 }),
    });
  }
  return points;
}

/** Noise, or blobs and strokes: they touch at corners, nest, and leave gaps of one cell. */
export function randomMap(seed: number): GreyMap {
  const random = seededRandom(seed);
  const [width, height] = [30 + (seed % 7), 28];
  const density = seed % 2 ? 0.15 + 0.6 * random() : 0.02;
  const grey = Uint8Array.from({ length: width * height }, () => (random() < density ? WALL : FLOOR));
  for (let stroke = 0; stroke < 24; stroke++) {
    const [x, y, angle, thickness] = [
      random() * width,
      random() * height,
      7 * random(),
      0.4 + 2 * random() ** 3,
    ];
    grey.forEach((_, index) => {
      const [u, v] = [(index % width) - x, Math.floor(index / width) - y];
      if (Math.abs(u * Math.sin(angle) - v * Math.cos(angle)) < thickness && Math.hypot(u, v) < 9)
        grey[index] = stroke % 3 ? WALL : FLOOR;
    });
  }
  return { width, height, grey, resolution: 0.07, origin: [-1.3, 0.4, seed % 3 ? 0 : 7 * random()] };
}
