import type { Point } from '../../geometry/path.ts';
import type { Gesture } from './gesture.ts';

/** Set while there are handles on screen for resizing and turning something. */
export const boxHandles: { areAt?: (pixel: Point) => boolean } = {};

/** Konva's transformer follows the pointer and makes the drafts. The press commits or drops them, as any others. */
export const TRANSFORMING: Gesture = { drag() {}, click() {} };
