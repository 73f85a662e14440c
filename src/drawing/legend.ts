import type { Segment } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import { hasZones, type Site } from '../zones/zone.ts';
import { oneBody } from './body-shapes.ts';
import { ROOMY } from './crowding.ts';
import { cuspStyle } from './cusp-shapes.ts';
import type { Layers } from './look.ts';
import { jumpBracket, lowerBoundLabel } from './lower-bound-shapes.ts';
import type { Palette } from './palette.ts';
import { segmentStyle } from './route-shapes.ts';
import { type PathShape, Pen } from './shapes.ts';
import { sweptStyle } from './swept-ground.ts';
import { isFree, oneBlockedPart } from './wedge-shapes.ts';

export const SWATCH = { width: 24, height: 14 };
const WEDGE = { centre: { x: 4, y: 7 }, radius: 16, from: -0.4, sweep: 0.8 };

export interface LegendEntry {
  label: string;
  /** Drawn in a box the size of `SWATCH`. */
  swatch: PathShape[];
}

export function legendEntries(
  scene: Scene,
  result: Result | undefined,
  layers: Layers,
  palette: Palette,
): LegendEntry[] {
  const pencils = { palette, sizes: ROOMY };
  const dash = (inset: number): Pen => new Pen().line({ x: inset, y: 7 }, { x: SWATCH.width - inset, y: 7 });
  const segment = (label: string, steer: Segment['steer'], gear: Segment['gear']): LegendEntry => ({
    label,
    swatch: dash(2).shapes(segmentStyle({ steer, gear }, pencils)),
  });
  const wedge = new Pen().pie(WEDGE);
  const wedges: LegendEntry[] = [
    { label: 'Allowed headings', swatch: wedge.shapes({ fill: palette.wedge, opacity: 0.4 }) },
  ];
  const lowerBound: LegendEntry[] = [
    {
      label: result ? lowerBoundLabel(result) : 'Lower-bound route',
      swatch: dash(5).shapes({ stroke: palette.band, width: 10 }),
    },
    {
      label: 'Heading jump',
      swatch: jumpBracket({ x: 12, y: 26 }, 20, 1.15, 0.84).shapes({ stroke: palette.jump, width: 1.75 }),
    },
  ];
  return [
    segment('Left', 'left', 'forward'),
    segment('Right', 'right', 'forward'),
    segment('Straight', 'straight', 'forward'),
    segment('Reverse', 'straight', 'reverse'),
    { label: 'Cusp', swatch: new Pen().diamond({ x: 12, y: 7 }, ROOMY.cusp).shapes(cuspStyle(pencils)) },
    ...(layers.wedges && !scene.waypoints.every(isFree) ? wedges : []),
    ...(layers.lowerBound && !hasZones(scene) ? lowerBound : []),
    ...(scene.body ? bodyEntries(scene, layers, palette) : []),
    ...siteEntries(scene, palette),
  ];
}

function bodyEntries(site: Site, layers: Layers, palette: Palette): LegendEntry[] {
  const view = { x: 0, y: 0, scale: 1, ...SWATCH };
  const body = oneBody({ x: 0, y: 0, theta: 0 }, { front: 10, rear: 10, width: 10 }, view, palette);
  const swept = new Pen().box({ x: 2, y: 1 }, { x: 22, y: 13 }).shapes(sweptStyle(palette));
  return [
    ...(layers.body ? [{ label: 'Body', swatch: body }] : []),
    ...(layers.swept ? [{ label: 'Swept ground', swatch: swept }] : []),
    ...(layers.wedges && hasZones(site)
      ? [{ label: 'Blocked headings', swatch: oneBlockedPart(WEDGE, palette) }]
      : []),
  ];
}

function siteEntries(site: Site, palette: Palette): LegendEntry[] {
  const box = new Pen().box({ x: 3, y: 2 }, { x: 21, y: 12 });
  const hatching = new Pen();
  for (const x of [3, 7, 11]) hatching.line({ x, y: 12 }, { x: x + 10, y: 2 });
  const line = new Pen().line({ x: 2, y: 7 }, { x: 22, y: 7 });
  const stroke = palette.zone;
  const keepOut = [
    ...hatching.shapes({ stroke, width: 1, opacity: 0.5 }),
    ...box.shapes({ stroke, width: 1.25 }),
  ];
  const outside = new Pen().box({ x: 2, y: 0 }, { x: 22, y: 7 }).shapes({ fill: stroke, opacity: 0.2 });
  return [
    ...(site.obstacles?.length ? [{ label: 'Keep out', swatch: keepOut }] : []),
    ...(site.boundary
      ? [{ label: 'Boundary', swatch: [...outside, ...line.shapes({ stroke, width: 2 })] }]
      : []),
    ...(hasZones(site) && site.clearance
      ? [{ label: 'Clearance', swatch: line.shapes({ stroke, width: 1, opacity: 0.55 }) }]
      : []),
  ];
}
