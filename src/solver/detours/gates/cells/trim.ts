/** A clear path crosses a gate at a clear pose, so the poses at which a body collides can leave any cell. */
import type { Point } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { type Cell, type GatePart, middleOf } from './cell.ts';
import { boxOf, NOWHERE, TOUCHES } from './patch.ts';
import { blurOf } from './rounding.ts';

/** A cell's headings are tested in so many slices. */
const SLICES = 24;

/** From a piece's middle to its ends, or to a patch's corners. */
function cornersOf(piece: GatePart): Point[] {
  if (piece.radius === 0) return [-0.5, 0.5].map((share) => ({ x: share * piece.dx, y: share * piece.dy }));
  const [x, y] = boxOf(piece);
  return [x, -x].flatMap((across) => [y, -y].map((up) => ({ x: across, y: up })));
}

/**
 * A gate's cell without the slices at either end of its headings in which the body collides throughout. Its piece is
 * shared with other headings, and so stays whole. It is not for a waypoint's cells, which must tile.
 */
export function trimmed({ footprint, touch }: FreeSpace, cell: Cell): Cell {
  const { piece, min, max, gear } = cell;
  if (!footprint || piece === NOWHERE) return cell;
  const count = min === max ? 1 : SLICES;
  const width = (max - min) / count;
  const slack = (footprint.reach * width) / 2 + TOUCHES * touch + blurOf(piece);
  const { x, y } = middleOf(piece);
  const corners = cornersOf(piece);
  const isBlocked = (slice: number): boolean =>
    footprint.isBlockedOver({ x, y, theta: min + (slice + 0.5) * width }, corners, slack);
  let [first, end] = [0, count];
  while (first < end && isBlocked(first)) first++;
  if (first === end) return { piece: NOWHERE, min, max, gear };
  while (end > first + 1 && isBlocked(end - 1)) end--;
  return { piece, min: min + first * width, max: end === count ? max : min + end * width, gear };
}
