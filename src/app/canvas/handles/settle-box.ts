import { toDegrees } from '../../../geometry/angles.ts';
import { pointInBox, type TurnedBox } from '../../editing/boxes.ts';
import { roundDeg, roundLength } from '../../editing/snapping.ts';
import { currentView } from '../../state/view-store.ts';

/** Its rotation is clockwise, in radians. */
export type PixelBox = { x: number; y: number; width: number; height: number; rotation: number };

interface Drag {
  /** Konva's name for it. */
  handle: string;
  keepsRatio: boolean;
  snaps: boolean;
  isCentred: boolean;
}

/** The box that a drag comes to, with round measures. What lies opposite the handle stays exactly where it was. */
export function settled(
  start: TurnedBox,
  wanted: PixelBox,
  { handle, keepsRatio, snaps, isCentred }: Drag,
): TurnedBox {
  if (handle === 'rotater') return { ...start, angleDeg: roundDeg(-toDegrees(wanted.rotation), snaps) };
  const view = currentView();
  const way = (toward: string, away: string): number =>
    Number(handle.includes(toward)) - Number(handle.includes(away));
  const [right, up] = [way('right', 'left'), way('top', 'bottom')];
  const width = right ? roundLength(wanted.width / view.scale, view, snaps) : start.width;
  const ownHeight = up ? roundLength(wanted.height / view.scale, view, snaps) : start.height;
  const height = keepsRatio ? (start.height * width) / start.width : ownHeight;
  const centre = isCentred
    ? start.centre
    : pointInBox(start, (right * (width - start.width)) / 2, (up * (height - start.height)) / 2);
  return { ...start, centre, width, height };
}
