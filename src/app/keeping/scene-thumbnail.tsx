import { scaleToFit, subjectBounds } from '../../drawing/bounds.ts';
import { Pen } from '../../drawing/shapes.ts';
import { traceZone } from '../../drawing/trace-zone.ts';
import { toScreen } from '../../drawing/view.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { usePalette } from '../state/preferences-store.ts';
import { ShapesSvg } from '../ui/shapes-svg.tsx';

const SIZE = { width: 44, height: 34 };
const MOST_DOTS = 200;

/** The waypoints and zones at a glance, to tell scenes apart that have no names. */
export function SceneThumbnail({ scene }: { scene: ValidScene }) {
  const { waypoints, turningRadius, order, obstacles = [], boundary } = scene;
  const palette = usePalette();
  const bounds = subjectBounds(scene);
  const scale = scaleToFit(bounds, SIZE.width - 10, SIZE.height - 10, turningRadius);
  const view = { ...bounds.centre, ...SIZE, scale };
  const step = Math.ceil(waypoints.length / MOST_DOTS);
  const pixels = waypoints
    .filter((_, index) => index % step === 0)
    .map((waypoint) => toScreen(view, waypoint));
  const [zones, rim] = [new Pen(), new Pen()];
  for (const zone of obstacles) traceZone(zones, zone, view, 2);
  if (boundary) traceZone(rim, { polygon: boundary }, view, 2);
  const dots = new Pen();
  for (const pixel of pixels) dots.circle(pixel, pixels.length > 30 ? 0.7 : 1.6);
  const line = new Pen().line(...(order === 'given' ? pixels : []));
  const shapes = [
    ...zones.shapes({ fill: palette.mutedInk, opacity: 0.35 }),
    ...rim.shapes({ stroke: palette.mutedInk, width: 1, opacity: 0.5 }),
    ...line.shapes({ stroke: palette.mutedInk, width: 1, opacity: 0.6 }),
    ...dots.shapes({ fill: palette.start }),
  ];
  return <ShapesSvg shapes={shapes} {...SIZE} />;
}
