import type { Body } from '../geometry/body.ts';
import type { Result, WaypointSectors } from '../result/result.ts';
import type { Waypoint } from '../scene/scene.ts';
import { cuspBodyShapes, isBodyShown, waypointBodyShapes } from './body-shapes.ts';
import { cuspShapes } from './cusp-shapes.ts';
import type { Layers, Look } from './look.ts';
import { bandShapes, jumpShapes } from './lower-bound-shapes.ts';
import { nameShapes } from './name-shapes.ts';
import { chevronShapes, routeShapes } from './route-shapes.ts';
import type { Group, Shape } from './shapes.ts';
import { sweptShapes } from './swept-ground.ts';
import { dotShapes, noseShapes, stackShapes } from './waypoint-shapes.ts';
import { type BlockedAt, blockedShapes, sectorShapes, wedgeShapes } from './wedge-shapes.ts';

export interface Subject {
  waypoints: readonly Waypoint[];
  result?: Result;
  sectors?: readonly WaypointSectors[];
  /** Legs of an out-of-date result that run into a zone, by the waypoint that they leave. */
  blocked?: ReadonlySet<number>;
  body?: Body;
  blockedAt?: BlockedAt;
  /** Over a picture, marks need paper under them. */
  isCased?: boolean;
  /** The lower-bound route takes no notice of zones, so among them it is not drawn. */
  isAmongZones?: boolean;
}

/** The waypoints and both routes, bottom to top. The canvas and the SVG writer both draw this over the site. */
export function picture(subject: Subject, layers: Layers, look: Look): Group[] {
  const {
    waypoints,
    result,
    sectors = [],
    blocked,
    blockedAt,
    isCased = false,
    isAmongZones = false,
  } = subject;
  const { palette, sizes, part = () => true } = look;
  const clear = blocked?.size ? { ...look, part: (from: number) => part(from) && !blocked.has(from) } : look;
  const given = (id: string, isShown: boolean, draw: () => Shape[]): Group[] =>
    isShown ? [{ id, shapes: draw() }] : [];
  const solved = (id: string, isShown: boolean, draw: (result: Result) => Shape[]): Group[] =>
    isShown && result ? [{ id, shapes: draw(result), isSolved: true }] : [];
  const showsBand = layers.lowerBound && !isAmongZones;
  const wedges = layers.wedges ? wedgeShapes(waypoints, look) : [];
  const noses = result ? noseShapes(waypoints, result.headingsDeg, look) : [];
  const body = subject.body && isBodyShown(subject.body, look.view) ? subject.body : undefined;
  return [
    body ? solved('swept-ground', layers.swept, (result) => sweptShapes(result, body, clear)) : [],
    given('casing', isCased, () => casing(wedges, look)),
    solved('lower-bound-route', showsBand, (result) => bandShapes(result, look)),
    body ? solved('body-at-cusps', layers.body, (result) => cuspBodyShapes(result, body, clear)) : [],
    body ? given('body', layers.body, () => waypointBodyShapes(waypoints, result, body, look)) : [],
    given('wedges', layers.wedges, () => wedges),
    solved('sectors', layers.wedges && layers.sectors, () => sectorShapes(waypoints, sectors, look)),
    blockedAt
      ? given('blocked-headings', layers.wedges, () => blockedShapes(waypoints, blockedAt, look))
      : [],
    solved('heading-jumps', showsBand, (result) => jumpShapes(waypoints, result, look)),
    solved('route-casing', isCased, (result) => casing([...routeShapes(result, clear), ...noses], look)),
    // A blocked leg is no route. A faint trail stands in for it until the solver has found the way round.
    solved('blocked-legs', clear !== look, (result) =>
      routeShapes(result, { ...look, part: (from) => part(from) && !clear.part?.(from) }, () => ({
        stroke: palette.mutedInk,
        width: sizes.route * 0.8,
        dash: [0.1, sizes.route * 1.8],
      })),
    ),
    solved('route', true, (result) => routeShapes(result, clear)),
    solved('chevrons', true, (result) => chevronShapes(result, clear)),
    solved('headings', true, () => noses),
    solved('cusps', true, (result) => cuspShapes(result, clear)),
    given('waypoints', true, () => dotShapes(waypoints, look)),
    given('stacks', true, () => stackShapes(waypoints, look)),
    given('names', layers.labels, () => nameShapes(waypoints, result, look)),
  ].flat();
}

/** The same marks in the colour of paper, a little wider. */
function casing(shapes: Shape[], { palette: { paper } }: Look): Shape[] {
  return shapes.flatMap((shape): Shape[] => {
    if (shape.kind !== 'path') return [];
    const { kind, steps, stroke, width = 1 } = shape;
    return [
      stroke ? { kind, steps, stroke: paper, width: width + 3 } : { kind, steps, fill: paper, opacity: 0.7 },
    ];
  });
}
