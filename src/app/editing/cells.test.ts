import { expect, test } from 'vitest';
import { loadFile } from '../../formats/load.ts';
import { earthAxes } from '../../formats/measures/axes.ts';
import { wedgeOf } from '../../scene/scene.ts';
import { fromCells, toCells } from './cells.ts';

const WAYPOINTS = [
  { x: 0, y: 0, headingDeg: 90, name: '=SUM(A1)' },
  { x: 12.125, y: -5, headingDeg: 350, fovDeg: 60, eitherWay: true, name: 'a "b"\tc' },
  { x: 20, y: 3 },
  { x: 8, y: 22, fovDeg: 120 },
];
const read = async (text: string, options = {}) =>
  (await loadFile({ name: 'Pasted text', bytes: new TextEncoder().encode(text) }, { radius: 1, ...options }))
    .scene;
const meant = (waypoint) => ({ ...waypoint, ...wedgeOf(waypoint), eitherWay: waypoint.eitherWay ?? false });

test('the importer reads copied cells back as they were', async () => {
  const scene = await read(toCells(WAYPOINTS, 'ft'));
  expect(scene?.unit).toBe('ft');
  expect(scene?.waypoints.map(meant)).toEqual(WAYPOINTS.map(meant));
});

test('and so it does from latitudes, longitudes and bearings', async () => {
  const origin = { lat: 47.4, lon: 8.5 };
  const scene = await read(toCells(WAYPOINTS, 'm', earthAxes(origin)), { origin });
  expect(scene?.waypoints).toHaveLength(WAYPOINTS.length);
  scene?.waypoints.forEach((waypoint, index) => {
    expect(Math.hypot(waypoint.x - WAYPOINTS[index].x, waypoint.y - WAYPOINTS[index].y)).toBeLessThan(1e-3);
    expect(wedgeOf(waypoint).headingDeg).toBeCloseTo(wedgeOf(WAYPOINTS[index]).headingDeg, 2);
  });
});

test('no copied name starts as a formula does', () => {
  expect(fromCells(toCells(WAYPOINTS))[1][0]).toBe("'=SUM(A1)");
});

test('cells are split as a spreadsheet joined them', () => {
  expect(fromCells('a\t"b\t""c""\nd"\r\n\t5" pipe\r\n')).toEqual([
    ['a', 'b\t"c"\nd'],
    ['', '5" pipe'],
  ]);
});
