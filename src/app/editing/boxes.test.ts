import { expect, test } from 'vitest';
import { boxOf, rectangleOf, refitted, turnedZone } from './boxes.ts';
import { rectangle } from './zone-edits.ts';

const SQUARE = rectangle({ x: 1, y: 1 }, { x: 0, y: 0 });

test('typed measures read back as typed, at any size, angle and distance from the origin', () => {
  for (const [width, height] of [
    [4.5, 1.8],
    [120, 0.15],
    [0.004, 0.009],
    [25_000, 3000],
  ]) {
    for (const angleDeg of [0, 0.5, 30, 90, 137.25, 180, 359]) {
      for (const centre of [
        { x: 0, y: 0 },
        { x: -451.28, y: 2064.9 },
      ]) {
        const box = { centre, width, height, angleDeg };
        expect(rectangleOf(refitted(SQUARE, box))).toEqual(box);
      }
    }
  }
});

test('a rectangle is known clockwise, closed and rounded, and nothing else is one', () => {
  const clockwise = [
    [0, 0],
    [-0.9, 1.559],
    [2.997, 3.809],
    [3.897, 2.25],
    [0, 0],
  ];
  expect(rectangleOf({ polygon: clockwise })?.height).toBeCloseTo(4.5, 3);
  const rhombus = [
    [0, 0],
    [5, 0],
    [8, 4],
    [3, 4],
  ];
  const trapezium = [
    [0, 0],
    [6, 0],
    [5, 4],
    [1, 4],
  ];
  for (const polygon of [rhombus, trapezium, rhombus.slice(1)])
    expect(rectangleOf({ polygon })).toBeUndefined();
});

test('another polygon is stretched and turned with its holes, and keeps its name', () => {
  const zone = {
    polygon: [
      [0, 0],
      [8, 0],
      [0, 4],
    ],
    holes: [
      [
        [1, 1],
        [2, 1],
        [1, 2],
      ],
    ],
    name: 'Tent',
  };
  expect(refitted(zone, { ...boxOf(zone), width: 16, angleDeg: 90 })).toEqual({
    polygon: [
      [6, -6],
      [6, 10],
      [2, -6],
    ],
    holes: [
      [
        [5, -4],
        [5, -2],
        [4, -4],
      ],
    ],
    name: 'Tent',
  });
});

test('a turn back undoes a turn', () => {
  const polygon = [
    [0, 0],
    [8, 0],
    [0, 4],
  ];
  const there = turnedZone({ polygon }, 40);
  expect(there.polygon[1][1] - there.polygon[0][1]).toBeCloseTo(8 * Math.sin((40 * Math.PI) / 180), 6);
  expect(turnedZone(there, -40).polygon).toEqual(
    polygon.map((corner) => corner.map((value) => expect.closeTo(value, 6))),
  );
});
