import { describe, expect, test } from 'vitest';
import { validateScene } from '../../scene/validate.ts';
import { fromCells } from '../editing/cells.ts';
import { fillCells } from './paste-cells.ts';
import { propertiesOf } from './properties.ts';

const sceneOf = (xs: number[]) =>
  validateScene({ turningRadius: 1, waypoints: xs.map((x) => ({ x, y: 0 })) });

test.each([
  [[-137.7123, 0.000079, -0.001], '-137.71 0.00 0.00'],
  [[0, 12, 300], '0 12 300'],
  [[0.5, 12], '0.5 12.0'],
  [[500_000.126, 500_040], '500000.13 500040.00'],
  [[0.000012346, 0.0001], '0.00001235 0.00010000'],
])('a column of %j has one precision', (xs, shown) => {
  const scene = sceneOf(xs);
  expect(scene.waypoints.map(propertiesOf(scene)[1].show).join(' ')).toBe(shown);
});

describe('pasted cells', () => {
  const scene = sceneOf([1, 2]);
  const fill = (text: string, column: number, indices = [0, 1]) =>
    fillCells(scene.waypoints, indices, propertiesOf(scene).slice(column), fromCells(text));

  test('fill across and down, and go on into new waypoints', () => {
    expect(fill('5\t6\t90\n7,5\t8\t\n', 1, [1])).toEqual({
      waypoints: [scene.waypoints[0], { x: 5, y: 6, headingDeg: 90, fovDeg: 0 }, { x: 7.5, y: 8 }],
      filled: [1, 2],
    });
  });

  test('are refused whole for one bad cell, or for a new row with no place', () => {
    expect(fill('5\t6\n7\tfar', 1)).toEqual({ problem: 'Row 2, y, “far”: That is not a number.' });
    expect(fill('10\n20\n30', 3)).toEqual({ problem: expect.stringContaining('Row 3 is past') });
  });

  test.each(['x\ty\n1\t2', '{\n"waypoints": []\n}', 'x,y\n1,2', '1\t2\t3\t4\t5\t6\t7'])(
    'such as %j are left to the importer, from any column',
    (text) => {
      for (const column of [0, 1]) expect(fill(text, column)).toBeUndefined();
    },
  );
});
