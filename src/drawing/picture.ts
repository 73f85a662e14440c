import type { Result, WaypointSectors } from '../result/result.ts';
import type { Waypoint } from '../scene/scene.ts';
import { cuspShapes } from './cusp-shapes.ts';
import { gridShapes } from './grid-shapes.ts';
import type { Layers, Look } from './look.ts';
import { bandShapes, jumpShapes } from './lower-bound-shapes.ts';
import { nameShapes } from './name-shapes.ts';
import { chevronShapes, routeShapes } from './route-shapes.ts';
import type { Shape } from './shapes.ts';
import { dotShapes, noseShapes, visitingNumbers } from './waypoint-shapes.ts';
import { sectorShapes, wedgeShapes } from './wedge-shapes.ts';

export interface Subject {
  waypoints: readonly Waypoint[];
  result?: Result;
  sectors?: readonly WaypointSectors[];
  /** By waypoint index, where they are not those of the result's order. */
  numbers?: readonly number[];
}

export interface Group {
  id: string;
  shapes: Shape[];
  /** It shows the result, so it fades while that is out of date. */
  isSolved?: boolean;
}

/** The whole picture, bottom to top. The canvas and the SVG writer both draw just this. */
export function picture(subject: Subject, layers: Layers, look: Look): Group[] {
  const { waypoints, result, sectors = [] } = subject;
  const numbers = subject.numbers ?? visitingNumbers(waypoints.length, result?.order);
  const given = (id: string, isShown: boolean, draw: () => Shape[]): Group[] =>
    isShown ? [{ id, shapes: draw() }] : [];
  const solved = (id: string, isShown: boolean, draw: (result: Result) => Shape[]): Group[] =>
    isShown && result ? [{ id, shapes: draw(result), isSolved: true }] : [];
  return [
    given('grid', layers.grid, () => gridShapes(look)),
    solved('lower-bound-route', layers.lowerBound, (result) => bandShapes(result, look)),
    given('wedges', layers.wedges, () => wedgeShapes(waypoints, look)),
    solved('sectors', layers.wedges && layers.sectors, () => sectorShapes(waypoints, sectors, look)),
    solved('heading-jumps', layers.lowerBound, (result) => jumpShapes(result, look)),
    solved('route', true, (result) => routeShapes(result, look)),
    solved('chevrons', true, (result) => chevronShapes(result, look)),
    solved('headings', true, (result) => noseShapes(waypoints, result.headingsDeg, look)),
    solved('cusps', true, (result) => cuspShapes(result, look)),
    given('waypoints', true, () => dotShapes(waypoints, numbers, look)),
    given('names', layers.labels, () => nameShapes(waypoints, result, look)),
  ].flat();
}
