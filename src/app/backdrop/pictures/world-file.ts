import { InputError } from '../../../scene/input-error.ts';
import { cornersOf, type Frame } from '../../state/backdrop-store.ts';

/** Where a picture of this many pixels lies, in the coordinates of its world file. */
export function readWorldFile(text: string, width: number, height: number): Frame {
  const words = text.trim().split(/\s+/).filter(Boolean);
  const numbers = words.map((word) => Number(word.replace(',', '.')));
  const bad = words.find((_, index) => !Number.isFinite(numbers[index]));
  if (bad !== undefined)
    throw new InputError(`A world file holds six numbers, and "${bad.slice(0, 20)}" is none.`);
  if (numbers.length !== 6)
    throw new InputError(`A world file holds six numbers, but this one has ${numbers.length}.`);
  // One pixel to the right, one pixel down, and the middle of the top left pixel.
  const [rightX, rightY, downX, downY, x, y] = numbers;
  if (rightX * downY === rightY * downX)
    throw new InputError('This world file gives its pixels a size of zero.');
  return {
    corner: { x: x - (rightX + downX) / 2, y: y - (rightY + downY) / 2 },
    across: { x: rightX * width, y: rightY * width },
    down: { x: downX * height, y: downY * height },
  };
}

/** In metres, a picture that small would be no site. */
export function looksLikeDegrees(frame: Frame): boolean {
  const isOnEarth = cornersOf(frame).every(({ x, y }) => Math.abs(x) <= 180 && Math.abs(y) <= 90);
  return isOnEarth && Math.hypot(frame.across.x, frame.across.y) < 1;
}

/** A grid's false origin lies far from all that it maps. */
export const looksLikeGrid = ({ corner }: Frame): boolean => Math.hypot(corner.x, corner.y) > 100_000;
