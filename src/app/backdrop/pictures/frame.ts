import { normalizeDeg, toDegrees } from '../../../geometry/angles.ts';
import type { Point } from '../../../geometry/path.ts';
import { type Frame, pointOf, sharesOf } from '../../state/backdrop-store.ts';

export const centreOf = (frame: Frame): Point => pointOf(frame, 0.5, 0.5);

export const widthOf = ({ across }: Frame): number => Math.hypot(across.x, across.y);

/** Counter-clockwise. */
export const turnDegOf = ({ across }: Frame): number =>
  normalizeDeg(toDegrees(Math.atan2(across.y, across.x)));

export function uprightFrame(centre: Point, width: number, height: number): Frame {
  return {
    corner: { x: centre.x - width / 2, y: centre.y + height / 2 },
    across: { x: width, y: 0 },
    down: { x: 0, y: -height },
  };
}

/** The frame that follows a change of coordinates most closely. It is exact where the change is linear. */
export function mapped(frame: Frame, change: (point: Point) => Point): Frame {
  const [a, b, c, d] = [0, 1].flatMap((v) => [0, 1].map((u) => change(pointOf(frame, u, v))));
  const across = { x: (b.x - a.x + (d.x - c.x)) / 2, y: (b.y - a.y + (d.y - c.y)) / 2 };
  const down = { x: (c.x - a.x + (d.x - b.x)) / 2, y: (c.y - a.y + (d.y - b.y)) / 2 };
  return centredAt({ corner: a, across, down }, change(centreOf(frame)));
}

export function centredAt(frame: Frame, centre: Point): Frame {
  return { ...frame, corner: pointOf({ ...frame, corner: centre }, -0.5, -0.5) };
}

/** Multiplies as a complex number would: by `cos` + i `sin`. */
function spun({ corner, across, down }: Frame, about: Point, cos: number, sin: number): Frame {
  const spin = ({ x, y }: Point): Point => ({ x: x * cos - y * sin, y: x * sin + y * cos });
  const offset = spin({ x: corner.x - about.x, y: corner.y - about.y });
  return { corner: { x: about.x + offset.x, y: about.y + offset.y }, across: spin(across), down: spin(down) };
}

export const scaledAbout = (frame: Frame, about: Point, factor: number): Frame =>
  spun(frame, about, factor, 0);

export const turnedAbout = (frame: Frame, about: Point, angle: number): Frame =>
  spun(frame, about, Math.cos(angle), Math.sin(angle));

export const contains = (frame: Frame, point: Point): boolean =>
  sharesOf(frame, point).every((share) => share >= 0 && share <= 1);

/** Brings a mark on the picture to a place: by a shift, or by a turn and a scaling about a point that is `fixed`. */
export function pinnedAt(frame: Frame, mark: Point, place: Point, fixed?: Point): Frame {
  if (!fixed)
    return {
      ...frame,
      corner: { x: frame.corner.x + place.x - mark.x, y: frame.corner.y + place.y - mark.y },
    };
  const [from, to] = [mark, place].map(({ x, y }) => ({ x: x - fixed.x, y: y - fixed.y }));
  const square = from.x ** 2 + from.y ** 2;
  return spun(
    frame,
    fixed,
    (to.x * from.x + to.y * from.y) / square,
    (to.y * from.x - to.x * from.y) / square,
  );
}
