import type { Point } from '../geometry/path.ts';
import { squaredToSegment } from '../zones/capsules.ts';
import type { Ring, Site, Zone } from '../zones/zone.ts';
import { FreeSpace } from './crowding.ts';
import type { Look } from './look.ts';
import { shorten } from './name-shapes.ts';
import { type Group, Pen, type Shape, textWidth } from './shapes.ts';
import { middleOfBox, traceOutside, traceZone, zoneBox } from './trace-zone.ts';
import { isInView, toScreen } from './view.ts';

interface Ground extends Pick<Look, 'view' | 'palette'> {
  showsNames: boolean;
  /** The site is detailed, though this may be only a part of it. */
  isMap: boolean;
}

const NAME_SIZE = 11;
/** In pixels. A narrower clearance would merge with the zone's edge, and a wider one is far out of view. */
const CLEARANCE_SHOWN = { least: 2.5, most: 20_000 };
const MOST_HAND_DRAWN_VERTICES = 1500;

export function countVertices({ obstacles = [], boundary = [] }: Site): number {
  let count = boundary.length;
  for (const zone of obstacles) {
    count += 'circle' in zone ? 4 : zone.polygon.length;
    if ('polygon' in zone) for (const hole of zone.holes ?? []) count += hole.length;
  }
  return count;
}

/** As a robot's map is. Its walls are too thin and too many to hatch. */
export const isDetailed = (site: Site): boolean => countVertices(site) > MOST_HAND_DRAWN_VERTICES;

/** The clearance, the boundary and the zones, bottom to top. They are grey, since each hue has a meaning. */
export function siteGroups(site: Site, look: Ground): Group[] {
  const { obstacles = [], boundary, clearance = 0 } = site;
  const { view, palette, showsNames, isMap } = look;
  const pixels = clearance * view.scale;
  const showsClearance = pixels >= CLEARANCE_SHOWN.least && pixels <= CLEARANCE_SHOWN.most;
  const margin = (showsClearance ? pixels : 0) + 8;
  const [zones, outside] = [new Pen(), new Pen()];
  for (const zone of obstacles) traceZone(zones, zone, view, margin);
  if (boundary) traceOutside(outside, boundary, view, margin);

  const colour = palette.zone;
  const groups: Group[] = [
    {
      id: 'clearance',
      // All that lies within the clearance, cut out of a slightly wider band, leaves its outline.
      shapes: showsClearance
        ? [zones, outside].flatMap((pen) =>
            pen.shapes({ stroke: colour, width: 2 * pixels + 1, opacity: 0.55 }),
          )
        : [],
      cutOut: [zones, outside].flatMap((pen) =>
        pen.shapes({ stroke: '#000', fill: '#000', width: 2 * pixels - 1 }),
      ),
    },
    {
      id: 'boundary',
      shapes: [
        ...outside.shapes({ fill: colour, opacity: 0.14 }),
        ...outside.shapes({ stroke: colour, width: 2 }),
      ],
    },
    {
      id: 'zones',
      shapes: isMap
        ? zones.shapes({ fill: colour, stroke: colour, width: 0.75, opacity: 0.55 })
        : [
            ...zones.shapes({ fill: colour, opacity: 0.1 }),
            ...zones.shapes({ fill: colour, isHatched: true, opacity: 0.45 }),
            ...zones.shapes({ stroke: colour, width: 1.25 }),
          ],
    },
    { id: 'zone-names', shapes: showsNames ? zoneNameShapes(obstacles, look) : [] },
  ];
  return groups.filter(({ shapes }) => shapes.length > 0);
}

/** A name stands within its zone, if the zone is large enough on screen. */
function zoneNameShapes(zones: readonly Zone[], { view, palette }: Ground): Shape[] {
  const space = new FreeSpace(6);
  return zones.flatMap((zone): Shape[] => {
    if (!zone.name) return [];
    const { left, right, bottom, top } = zoneBox(zone);
    const text = shorten(zone.name, 28);
    const width = textWidth(text, NAME_SIZE);
    if ((right - left) * view.scale < width || (top - bottom) * view.scale < NAME_SIZE) return [];
    const at = toScreen(view, pointWithin(zone));
    if (!isInView(view, at) || !space.claim(at, width, NAME_SIZE)) return [];
    return [
      {
        kind: 'text',
        at,
        text,
        size: NAME_SIZE,
        fill: palette.mutedInk,
        halo: palette.paper,
        anchor: 'middle',
        bold: true,
      },
    ];
  });
}

/** Where a level line meets the rings, from left to right. It is within the zone between each pair. */
export function crossingsAt(rings: readonly Ring[], y: number): number[] {
  const xs: number[] = [];
  for (const ring of rings) {
    for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
      const to = ring[i];
      if (from[1] < y !== to[1] < y)
        xs.push(from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]));
    }
  }
  return xs.sort((a, b) => a - b);
}

/** A point well inside a zone. The middle of an L or a ring would be on its edge, or outside it. */
export function pointWithin(zone: Zone): Point {
  const box = zoneBox(zone);
  let best = { point: middleOfBox(box), depth: 0 };
  if ('circle' in zone) return best.point;
  const rings = [zone.polygon, ...(zone.holes ?? [])];
  for (const share of [0.5, 0.25, 0.75]) {
    const y = box.bottom + share * (box.top - box.bottom);
    const xs = crossingsAt(rings, y);
    let widest = 0;
    for (let i = 2; i < xs.length; i += 2) if (xs[i + 1] - xs[i] > xs[widest + 1] - xs[widest]) widest = i;
    const point = { x: (xs[widest] + xs[widest + 1]) / 2, y };
    const depth = nearestSide(rings, point).distance;
    // Half way up is best, unless another level is clearly deeper.
    if (xs.length > 0 && depth > 1.2 * best.depth) best = { point, depth };
  }
  return best.point;
}

/** The side that is nearest to a point, by the place that a corner added to it would take. */
export function nearestSide(
  rings: readonly Ring[],
  { x, y }: Point,
): { corner: { ring: number; index: number }; distance: number } {
  let nearest = { corner: { ring: 0, index: 0 }, distance: Infinity };
  rings.forEach((vertices, ring) => {
    for (let index = 1; index <= vertices.length; index++) {
      const [[fromX, fromY], [toX, toY]] = [vertices[index - 1], vertices[index % vertices.length]];
      const distance = Math.sqrt(squaredToSegment(x - fromX, y - fromY, toX - fromX, toY - fromY));
      if (distance < nearest.distance) nearest = { corner: { ring, index }, distance };
    }
  });
  return nearest;
}
