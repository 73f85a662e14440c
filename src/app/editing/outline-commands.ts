import { gridStep } from '../../drawing/grid-shapes.ts';
import { distanceBetween, toScreen } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import type { Zone } from '../../zones/zone.ts';
import { dismissMessage } from '../state/message-store.ts';
import { usePointer } from '../state/pointer-store.ts';
import { deselect } from '../state/selection-store.ts';
import { currentTool, drawnShape, useTool } from '../state/tool-store.ts';
import { currentView } from '../state/view-store.ts';
import type { ZoneId } from '../state/zone-id.ts';
import { shifted } from './list-edits.ts';
import { roundPoint } from './snapping.ts';
import { addZone, nextZoneId } from './zone-commands.ts';
import { circleThrough, rectangle, toVertex } from './zone-edits.ts';

// A zone that is drawn click by click is an outline in the tool's store, until it is finished.

export const drawnZoneId = (): ZoneId => (currentTool() === 'boundary' ? 'boundary' : nextZoneId());

/** The tool's rectangle or circle, from its first point to its second. */
export const spannedZone = (from: Point, to: Point): Zone =>
  drawnShape() === 'circle' ? circleThrough(from, to, currentView()) : rectangle(from, to);

/** Whether a click at this pixel would be on the outline's first corner or its last, which closes it. */
export function closesOutline(pixel: Point): boolean {
  const { outline } = useTool.getState();
  const reach = usePointer.getState().isTouch ? 18 : 8;
  return [...outline.slice(0, 1), ...outline.slice(-1)].some(
    (corner) => distanceBetween(toScreen(currentView(), corner), pixel) <= reach,
  );
}

export function addCorner(at: Point, pixel: Point): void {
  const { outline } = useTool.getState();
  if (closesOutline(pixel)) {
    if (outline.length >= 3) finishOutline();
  } else if (outline.length > 0 && drawnShape() !== 'polygon') {
    finishWith(spannedZone(outline[0], at));
  } else {
    deselect();
    useTool.setState({ outline: [...outline, at] });
  }
}

export function takeBackCorner(): void {
  dismissMessage('refusal');
  useTool.setState(({ outline }) => ({ outline: outline.slice(0, -1) }));
}

export function dropOutline(): void {
  dismissMessage('refusal');
  useTool.setState({ outline: [] });
}

/** With no corners yet, as from the keyboard, it puts a zone in the middle of the view. */
export function finishOutline(): void {
  const { outline } = useTool.getState();
  finishWith(outline.length > 0 ? { polygon: outline.map(toVertex) } : zoneInView());
}

/** An outline that is refused stays, so that it can be mended. */
function finishWith(zone: Zone): void {
  if (addZone(zone, drawnZoneId())) dropOutline();
}

function zoneInView(): Zone {
  const view = currentView();
  const at = (x: number, y: number): Point => roundPoint({ x: view.x + x, y: view.y + y }, view, true);
  if (currentTool() === 'boundary') {
    const [across, up] = [view.width, view.height].map((pixels) => (pixels / 2 - 30) / view.scale);
    return rectangle(at(-across, -up), at(across, up));
  }
  const half = 2 * gridStep(view);
  if (drawnShape() === 'circle') return spannedZone(at(0, 0), shifted(at(0, 0), { x: half, y: 0 }));
  return rectangle(at(-half, -half), at(half, half));
}
