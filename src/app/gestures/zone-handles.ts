import { zoneBox } from '../../drawing/trace-zone.ts';
import { distanceBetween, isInView, toScreen, type View } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import type { Zone } from '../../zones/zone.ts';
import { cornersOf, toPoint } from '../editing/zone-edits.ts';
import type { Target } from '../state/pointer-store.ts';
import { ringsOf, type ZoneId } from '../state/zone-id.ts';
import { handleSizes } from './handles.ts';

/** With more corners in view than this, their handles would only hide the outline. Zooming in brings them. */
const MOST_CORNERS = 250;

export interface ZoneHandle {
  at: Point;
  target: Target;
}

/** The handles on a zone's outline, those that win a press first: corners, then the middles of sides. */
export function zoneHandles(id: ZoneId, zone: Zone, view: View, isTouch: boolean): ZoneHandle[] {
  const { reach } = handleSizes(isTouch);
  const { left, right, bottom, top } = zoneBox(zone);
  // On a zone that is this small on screen, they would leave nothing to move it by.
  if (Math.max(right - left, top - bottom) * view.scale < 2 * reach) return [];
  const corners: ZoneHandle[] = [];
  const sides: ZoneHandle[] = [];
  if ('circle' in zone) {
    const { x, y, radius } = zone.circle;
    corners.push({ at: toScreen(view, { x: x + radius, y }), target: { kind: 'radius', zone: id } });
  }
  ringsOf(zone).forEach((vertices, ring) => {
    const pixels = cornersOf(vertices).map((vertex) => toScreen(view, toPoint(vertex)));
    pixels.forEach((at, index) => {
      const next = pixels[(index + 1) % pixels.length];
      if (isInView(view, at))
        corners.push({ at, target: { kind: 'corner', zone: id, corner: { ring, index } } });
      if (distanceBetween(at, next) < 5 * reach) return;
      const middle = { x: (at.x + next.x) / 2, y: (at.y + next.y) / 2 };
      sides.push({ at: middle, target: { kind: 'side', zone: id, corner: { ring, index: index + 1 } } });
    });
  });
  return corners.length > MOST_CORNERS ? [] : [...corners, ...sides];
}
