import { create } from 'zustand';
import type { Point } from '../../geometry/path.ts';
import type { Origin, Scene } from '../../scene/scene.ts';

/** Where a picture lies in the scene: its top left corner, and its top and left edges as vectors from there. */
export interface Frame {
  corner: Point;
  across: Point;
  down: Point;
}

export interface Picture {
  /** The key of its image in storage. */
  id: string;
  name: string;
  /** In pixels. */
  width: number;
  height: number;
  frame: Frame;
  /** An occupancy map is drawn in the theme's ink, and stays where its zones are. */
  isMap: boolean;
  opacity: number;
  /** Of a map: the corners of its free part, as shares of the way across and down. Much of the rest may be unknown. */
  freePart?: Point[];
}

export interface TileSource {
  /** With {z}, {x} and {y} in it. */
  address: string;
  lastZoom: number;
  credit: string;
}

export interface Tiles extends TileSource {
  opacity: number;
}

/** What lies behind a scene. It is no part of the scene, so no file or link can set it. */
export interface Backdrop {
  picture?: Picture;
  tiles?: Tiles;
}

/** As it is on screen. The scene's store sets it. */
export const useBackdrop = create<Backdrop>(() => ({}));

export type PlacingTask = 'placing' | 'measuring' | 'pinning';

/** What the user is doing to the backdrop. */
export const useBackdropTask = create<{ task?: PlacingTask | 'choosingTiles' }>(() => ({}));

export const isPlacing = ({ task } = useBackdropTask.getState()): boolean =>
  task !== undefined && task !== 'choosingTiles';

/** The point that is these shares of the way across and down. */
export const pointOf = ({ corner, across, down }: Frame, u: number, v: number): Point => ({
  x: corner.x + u * across.x + v * down.x,
  y: corner.y + u * across.y + v * down.y,
});

/** The reverse of `pointOf`. */
export function sharesOf({ corner, across, down }: Frame, point: Point): [u: number, v: number] {
  const [x, y] = [point.x - corner.x, point.y - corner.y];
  const area = across.x * down.y - across.y * down.x;
  return [(x * down.y - y * down.x) / area, (across.x * y - across.y * x) / area];
}

/** Clockwise from the top left. */
export const cornersOf = (frame: Frame): Point[] => [
  frame.corner,
  pointOf(frame, 1, 0),
  pointOf(frame, 1, 1),
  pointOf(frame, 0, 1),
];

/** What a view of it should frame. */
export const subjectOf = ({ frame, freePart }: Picture): Point[] =>
  freePart?.map(({ x, y }) => pointOf(frame, x, y)) ?? cornersOf(frame);

export const reframed = ({ picture, tiles }: Backdrop, frame: Frame): Backdrop => ({
  picture: picture && { ...picture, frame },
  tiles,
});

/** About a kilometre. */
const SAME_SITE_DEG = 0.01;

const isSameSite = (a: Origin | undefined, b: Origin | undefined): boolean =>
  a && b ? Math.hypot(a.lat - b.lat, a.lon - b.lon) < SAME_SITE_DEG : a === b;

/** The backdrop of the same place after an edit. */
export function backdropAfter(backdrop: Backdrop, before: Scene, after: Scene): Backdrop {
  const { picture, tiles } = backdrop;
  // Tiles were allowed for one site, and a file that is added can move the scene to another.
  const kept = tiles && !isSameSite(before.origin, after.origin) ? { picture } : backdrop;
  // Putting a scene on the Earth converts its lengths to metres.
  if (!picture || !after.origin === !before.origin || after.unit === before.unit) return kept;
  const factor = after.turningRadius / before.turningRadius;
  const scaled = ({ x, y }: Point): Point => ({ x: x * factor, y: y * factor });
  const { corner, across, down } = picture.frame;
  return reframed(kept, { corner: scaled(corner), across: scaled(across), down: scaled(down) });
}
