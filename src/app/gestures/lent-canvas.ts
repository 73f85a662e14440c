import type { Gesture, Pointer } from './gesture.ts';

/** While `choose` is set, it takes every press, and nothing of the scene is under the pointer. */
export const lentCanvas: { choose?: (press: Pointer) => Gesture } = {};
