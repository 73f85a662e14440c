import { create } from 'zustand';
import type { Point } from '../../geometry/path.ts';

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

export const useBackdrop = create<Backdrop>(() => ({}));

/** What the user is doing to the backdrop. */
export const useBackdropTask = create<{ task?: 'placing' | 'measuring' | 'choosingTiles' }>(() => ({}));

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
