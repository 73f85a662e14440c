import type { Point, Pose } from '../geometry/path.ts';
import type { Cell } from '../solver/detours/gates/cells/cell.ts';
import { pick } from './random-scene.ts';

/** A cell that holds a pose, often at its very edge. Its geodesics are straight lines to the two `sources`. */
export function cellRound(
  random: () => number,
  { x, y, theta }: Pose,
  gear: number,
  size: number,
  sources: Point[],
): Cell {
  const share = (): number => pick(random, [0, 1, random()]);
  const [length, width] = [0, 1].map(() => pick(random, [0, size, size * random()]));
  const [slope, along] = [7 * random(), share()];
  const [dx, dy] = [length * Math.cos(slope), length * Math.sin(slope)];
  const [toStart, toEnd] = sources.map((point) =>
    Math.hypot(x + (0.5 - along) * dx - point.x, y + (0.5 - along) * dy - point.y),
  );
  const min = theta - width * share() + 2 * Math.PI * pick(random, [-1, 0, 1]);
  const segment = { x: x - along * dx, y: y - along * dy, dx, dy, radius: 0, length, toStart, toEnd };
  const unknown = Number.NaN;
  const patch = {
    ...segment,
    dx: 0,
    dy: 0,
    radius: length,
    length: 2 * length,
    toStart: unknown,
    toEnd: unknown,
  };
  return { piece: random() < 0.2 ? patch : segment, min, max: min + width, gear };
}
