import { normalizeDeg } from '../../geometry/angles.ts';
import { wedgeOf } from '../../scene/scene.ts';
import type { PointerState, Target } from '../state/pointer-store.ts';
import { currentScene } from '../state/scene-store.ts';

const CURSORS: Record<Exclude<Target['kind'], 'edge'>, [hovering: string, dragging: string]> = {
  empty: ['crosshair', 'grabbing'],
  dot: ['move', 'move'],
  wedge: ['grab', 'grabbing'],
  segment: ['pointer', 'grabbing'],
  insert: ['copy', 'move'],
};

/** Arrows across an edge that points at 0°, 45°, 90° and 135°. */
const ACROSS_EDGE = ['ns-resize', 'nwse-resize', 'ew-resize', 'nesw-resize'];

/** The cursor shows what a drag will do. */
export function cursorOf({ target, isDragging, marquee }: PointerState): string {
  if (marquee) return 'crosshair';
  if (target.kind !== 'edge') return CURSORS[target.kind][isDragging ? 1 : 0];
  const waypoint = currentScene().waypoints.at(target.index);
  if (!waypoint) return 'crosshair';
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  return ACROSS_EDGE[Math.round(normalizeDeg(headingDeg + (target.side * fovDeg) / 2) / 45) % 4];
}
