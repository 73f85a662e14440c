import { areSmall, ROOMY } from '../../drawing/crowding.ts';
import { cuspMarks } from '../../drawing/cusp-shapes.ts';
import { placedRoute } from '../../drawing/placed-route.ts';
import type { Arc } from '../../drawing/shapes.ts';
import { distanceBetween, toScreen, toWorld } from '../../drawing/view.ts';
import { isFree, wedgeArcs } from '../../drawing/wedge-shapes.ts';
import { angleBetween } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { currentResult } from '../solving/answer-store.ts';
import { EMPTY, hoveredWaypoint, type Target, usePointer } from '../state/pointer-store.ts';
import { usePreferences } from '../state/preferences-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { selectedWaypoints, selectedZones, useSelection } from '../state/selection-store.ts';
import { drawsZones, useTool } from '../state/tool-store.ts';
import { currentView } from '../state/view-store.ts';
import { currentMarkSizes } from '../view/marks.ts';
import { boxHandles } from './box-handles.ts';
import { distanceToSegment } from './distance-to-segment.ts';
import { handleSizes, MOST_WITH_HANDLES, middleOfLeg, wedgeHandles } from './handles.ts';
import { zoneAt, zoneHandleAt } from './hit-zones.ts';
import { lentCanvas } from './lent-canvas.ts';

const isTouch = (): boolean => usePointer.getState().isTouch;
const reach = (): number => handleSizes(isTouch()).reach;

/** A tool for zones draws over everything but the selected zone and its handles. */
export function hitTest(pixel: Point): Target {
  const { tool, outline } = useTool.getState();
  const onOutline = zoneHandleAt(pixel);
  if (!onOutline && boxHandles.areAt?.(pixel)) return { kind: 'box' };
  if (lentCanvas.choose || outline.length > 0) return EMPTY;
  if (!drawsZones(tool)) return hitAnything(pixel);
  const onZone = zoneAt(pixel);
  return onOutline ?? (onZone && selectedZones().includes(onZone.zone) ? onZone : EMPTY);
}

/** Smaller things come first, so that each can be reached where they overlap. */
export function hitAnything(pixel: Point): Target {
  const onHandle = zoneHandleAt(pixel) ?? dotAt(pixel) ?? handleAt(pixel);
  if (onHandle) return onHandle;
  const onRoute = routeAt(pixel);
  if (onRoute?.kind === 'insert') return onRoute;
  const cusp = cuspAt(pixel);
  // A diamond around a dot leaves the root of the wedge to the wedge.
  if (cusp && !cusp.isAroundDot) return cusp.target;
  return wedgeAt(pixel) ?? cusp?.target ?? onRoute ?? zoneAt(pixel) ?? EMPTY;
}

function cuspAt(pixel: Point): { target: Target; isAroundDot: boolean } | undefined {
  const result = currentResult();
  const cusps = result ? cuspMarks(result, { view: currentView(), sizes: currentMarkSizes() }) : [];
  const cusp = cusps.find(({ at, reach }) => distanceBetween(pixel, at) <= reach + (isTouch() ? 8 : 2));
  if (!result || !cusp) return undefined;
  const { piece, isAroundDot } = cusp;
  return {
    target: { kind: 'segment', piece, from: result.legs[piece.legIndex].from, isAtCusp: true },
    isAroundDot,
  };
}

function distanceTo(pixel: Point, index: number): number {
  return distanceBetween(pixel, toScreen(currentView(), currentScene().waypoints[index]));
}

function waypointsWithin(pixel: Point, radius: number): number[] {
  return [...currentScene().waypoints.keys()].filter((index) => distanceTo(pixel, index) <= radius);
}

const nearestFirst = (pixel: Point, indices: number[]): number[] =>
  indices.toSorted((a, b) => distanceTo(pixel, a) - distanceTo(pixel, b));

/** In the order of the list. */
export function dotsAt(pixel: Point): number[] {
  return waypointsWithin(pixel, Math.max(currentMarkSizes().dot, 3) + (isTouch() ? 12 : 3));
}

/** Of a stack, the selected one, so that it can be dragged out. */
function dotAt(pixel: Point): Target | undefined {
  const stack = nearestFirst(pixel, dotsAt(pixel));
  const index = stack.find((each) => selectedWaypoints().includes(each)) ?? stack.at(0);
  return index === undefined ? undefined : { kind: 'dot', index };
}

function hasWedge(index: number): boolean {
  const waypoint = currentScene().waypoints.at(index);
  return waypoint !== undefined && !isFree(waypoint);
}

/** The waypoints that show handles. Among packed ones, handles on hover would hide the neighbours. */
export function waypointsWithHandles(): number[] {
  const selected = selectedWaypoints();
  const hovered = hoveredWaypoint(usePointer.getState());
  const isEditing =
    selected.length <= MOST_WITH_HANDLES && selectedZones().length === 0 && !useTool.getState().picksSeveral;
  const indices = new Set(isEditing ? selected : []);
  if (hovered !== null && currentMarkSizes() === ROOMY && hasWedge(hovered)) indices.add(hovered);
  return [...indices].filter((index) => index < currentScene().waypoints.length);
}

function handleAt(pixel: Point): Target | undefined {
  const shown = waypointsWithHandles();
  // A mouse finds the corner of any wedge, and its handles appear as it gets there.
  const findsCorners = !isTouch() && currentMarkSizes() === ROOMY && usePreferences.getState().layers.wedges;
  const nearby = findsCorners ? waypointsWithin(pixel, ROOMY.wedge + reach()).filter(hasWedge) : [];
  for (const index of [...shown, ...nearby]) {
    const { turn, edges } = wedgeHandles(currentScene().waypoints[index], currentView(), isTouch());
    const edge = edges.find(({ at }) => distanceBetween(pixel, at) <= reach());
    if (edge) return { kind: 'edge', index, side: edge.side };
    const isOnTurn = shown.includes(index) && hasWedge(index) && distanceBetween(pixel, turn) <= reach() + 4;
    if (isOnTurn) return { kind: 'wedge', index };
  }
  return undefined;
}

function wedgeAt(pixel: Point): Target | undefined {
  const sizes = currentMarkSizes();
  const shown = waypointsWithHandles();
  const areDrawn = !areSmall(sizes) && usePreferences.getState().layers.wedges;
  const turnRadius = handleSizes(isTouch()).turn;
  const index = nearestFirst(pixel, waypointsWithin(pixel, turnRadius)).find((each) => {
    const hasHandles = shown.includes(each);
    if (!hasWedge(each) || (!hasHandles && !areDrawn)) return false;
    const waypoint = currentScene().waypoints[each];
    const arcs = wedgeArcs(
      waypoint,
      toScreen(currentView(), waypoint),
      (hasHandles ? ROOMY : sizes).wedge + 2,
    );
    const stem = { ...arcs[0], radius: turnRadius, from: arcs[0].from + arcs[0].sweep / 2, sweep: 0 };
    return (hasHandles ? [...arcs, stem] : arcs).some((arc) => isInPie(pixel, arc));
  });
  return index === undefined ? undefined : { kind: 'wedge', index };
}

/** With some slack to the sides, so that an exact heading can be grabbed too. */
function isInPie(pixel: Point, { centre, radius, from, sweep }: Arc): boolean {
  const distance = distanceBetween(pixel, centre);
  const angle = Math.atan2(centre.y - pixel.y, pixel.x - centre.x);
  return (
    distance <= radius && angleBetween(angle, from + sweep / 2) <= Math.max(sweep / 2, reach() / distance)
  );
}

/** A route that is out of date cannot be picked. */
function routeAt(pixel: Point): Target | undefined {
  const result = currentResult();
  if (!result) return undefined;
  const view = currentView();
  const point = toWorld(view, pixel);
  const { pieces, radius } = placedRoute(result);
  let nearest: { distance: number; piece?: (typeof pieces)[number] } = { distance: reach() / view.scale };
  for (const piece of pieces) {
    if (distanceBetween(point, piece.start) > piece.segment.length + reach() / view.scale) continue;
    const distance = distanceToSegment(point, piece, radius);
    if (distance < nearest.distance) nearest = { distance, piece };
  }
  if (!nearest.piece) return undefined;
  const leg = result.legs[nearest.piece.legIndex];
  // Only the selected leg has a handle, so a first click on the route always explains it.
  const showsHandle = useSelection.getState().legFrom === leg.from;
  const isOnHandle =
    showsHandle && distanceBetween(pixel, toScreen(view, middleOfLeg(leg, radius))) <= reach();
  return isOnHandle
    ? { kind: 'insert', from: leg.from }
    : { kind: 'segment', piece: nearest.piece, from: leg.from, isAtCusp: false };
}
