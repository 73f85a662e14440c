import { normalizeDeg } from '../../geometry/angles.ts';
import { wedgeOf } from '../../scene/scene.ts';
import type { PointerState, Target } from '../state/pointer-store.ts';
import { currentScene } from '../state/scene-store.ts';
import type { Tool } from '../state/tool-store.ts';

const CURSORS: Partial<Record<Target['kind'], [hovering: string, dragging: string]>> = {
  dot: ['move', 'move'],
  wedge: ['grab', 'grabbing'],
  insert: ['copy', 'move'],
  corner: ['move', 'move'],
  side: ['copy', 'move'],
  radius: ['ew-resize', 'ew-resize'],
};

/** Arrows across an edge that points at 0°, 45°, 90° and 135°. */
const ACROSS_EDGE = ['ns-resize', 'nwse-resize', 'ew-resize', 'nesw-resize'];

/** The cursor shows what a drag will do, or where a drag only pans, what a click will. */
export function cursorOf(
  { target, isDragging, marquee, sketch, space }: PointerState,
  tool: Tool,
  task?: string,
): string {
  if (marquee || sketch) return 'crosshair';
  if (space !== 'up') return isDragging ? 'grabbing' : 'grab';
  if (task === 'placing' && target.kind !== 'box') return 'move';
  if (task === 'measuring' || task === 'pinning') return 'crosshair';
  const waypoint = target.kind === 'edge' && currentScene().waypoints.at(target.index);
  if (waypoint) {
    const { headingDeg, fovDeg } = wedgeOf(waypoint);
    return ACROSS_EDGE[Math.round(normalizeDeg(headingDeg + (target.side * fovDeg) / 2) / 45) % 4];
  }
  const own = target.kind === 'zone' && target.isGrip ? ['move', 'move'] : CURSORS[target.kind];
  if (own) return own[isDragging ? 1 : 0];
  if (isDragging) return 'grabbing';
  if (tool !== 'select') return 'crosshair';
  return target.kind === 'segment' ? 'pointer' : 'default';
}
