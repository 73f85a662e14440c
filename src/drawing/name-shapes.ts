import { clamp } from '../common/clamp.ts';
import { toRadians } from '../geometry/angles.ts';
import type { Point } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import { type Waypoint, wedgeOf } from '../scene/scene.ts';
import { areSmall, FreeSpace, ROOMY } from './crowding.ts';
import type { Look } from './look.ts';
import { poseOnLeg } from './placed-route.ts';
import { type Shape, textWidth, toward } from './shapes.ts';
import { isInView, toScreen } from './view.ts';
import { forEachInView, isFree, wedgeArcs } from './wedge-shapes.ts';

const NAME_SIZE = 12;
const LONGEST_NAME = 28;
const CELL = 6;
/** How far from its dot, in pixels, a name can meet the route. */
const NAME_REACH = 90;
/** With more dots in view than this, labels would hide more than they tell. */
const MOST_LABELLED = 110;
/** Where a name may go, in degrees from the wedge's centre, best first. */
const SIDES_DEG = [-90, 90, -45, 45, -135, 135, 180, 0];

/** A small dot holds no number, so that goes beside it. A name that only repeats the number is left out. */
function labelOf({ name }: Waypoint, index: number, { sizes }: Look): string {
  const number = String(index + 1);
  // A name that is another number is quoted, or it would be taken for the waypoint's.
  if (name && name !== number) return /^\d{1,9}$/.test(name) ? `“${name}”` : shorten(name, LONGEST_NAME);
  return areSmall(sizes) && index > 0 ? number : '';
}

/** A label goes beside its dot, clear of the route and the wedges if it can. One with no room is left out. */
export function nameShapes(waypoints: readonly Waypoint[], result: Result | undefined, look: Look): Shape[] {
  const { view, palette, sizes } = look;
  const isSmall = areSmall(sizes);
  if (!isSmall && !waypoints.some(({ name }) => name)) return [];
  if (isSmall && waypoints.filter((each) => isInView(view, toScreen(view, each))).length > MOST_LABELLED)
    return [];
  const size = sizes === ROOMY ? NAME_SIZE : NAME_SIZE - (isSmall ? 2 : 1);
  const [taken, drawnOn] = [new FreeSpace(CELL), new FreeSpace(CELL)];
  for (const pixel of result ? routeNearDots(result, look) : []) drawnOn.block(pixel, 2, 2);
  forEachInView(waypoints, { ...look, part: undefined }, (centre, index) => {
    const side = 2 * (index === 0 ? Math.max(sizes.dot, 9) : sizes.dot);
    taken.block(centre, side, side);
    if (isFree(waypoints[index])) return [];
    for (const { from, sweep } of wedgeArcs(waypoints[index], centre, sizes.wedge)) {
      for (let turn = 0; turn <= sweep; turn += 0.3)
        drawnOn.block(toward(centre, from + turn, sizes.wedge * 0.75), 8, 8);
    }
    return [];
  });

  return forEachInView(waypoints, look, (centre, index) => {
    const text = labelOf(waypoints[index], index, look);
    if (!text || !isInView(view, centre)) return [];
    const width = textWidth(text, size);
    const inset = width / 2 + 5;
    const spots = SIDES_DEG.map((sideDeg) => {
      const side = toRadians(wedgeOf(waypoints[index]).headingDeg + sideDeg);
      const edge = toward(centre, side, sizes.dot + (isSmall && index > 0 ? 8 : 11));
      const shift = clamp(2 * Math.cos(side), -1, 1);
      const x = clamp(edge.x + (shift * width) / 2, inset, view.width - inset);
      return { x, y: edge.y - (Math.sin(side) * size) / 2 };
    }).filter((spot) => taken.isFree(spot, width, size));
    const at = spots.find((spot) => drawnOn.isFree(spot, width, size)) ?? (isSmall ? undefined : spots.at(0));
    if (!at) return [];
    taken.block(at, width, size);
    const fill = isSmall ? palette.mutedInk : palette.ink;
    return [{ kind: 'text', at, text, size, fill, halo: palette.paper, anchor: 'middle' }];
  });
}

function routeNearDots({ legs, turningRadius }: Result, { view }: Look): Point[] {
  const pixels: Point[] = [];
  for (const leg of legs) {
    const pixelAt = (distance: number): Point => toScreen(view, poseOnLeg(leg, turningRadius, distance));
    for (const end of [0, leg.length]) {
      if (!isInView(view, pixelAt(end), NAME_REACH)) continue;
      for (let along = 0; along <= Math.min(NAME_REACH, leg.length * view.scale); along += CELL) {
        pixels.push(pixelAt(Math.abs(end - along / view.scale)));
      }
    }
  }
  return pixels;
}

export function shorten(text: string, longest: number): string {
  const letters = [...text.slice(0, 2 * longest + 2)];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : text;
}
