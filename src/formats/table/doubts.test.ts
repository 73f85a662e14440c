import { describe, expect, test } from 'vitest';
import { load, open, refusal } from '../../testing/files.ts';

/** A table on one line, with " / " between its rows. */
const lines = (text: string): string => text.replaceAll(' / ', '\n');
const headings = async (text: string, options?) =>
  (await open(lines(text), options)).waypoints.map(({ headingDeg }) => headingDeg);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 0));

test.each([
  [
    'point numbers',
    '201,6120455.10,331870.45,12.3,IP / 202,6120460.80,331882.00,12.1,IP / 207,6120490.25,331875.6,12.9,TREE',
  ],
  ['point numbers by tens', '10,5000,2000 / 20,5012,2005 / 30,5020,1990'],
  ['point numbers out of order', '17,5000.25,2000.5 / 3,5012.5,2005.75 / 9,5020.1,1990.2'],
  ['point numbers before whole numbers', '101,0,0 / 102,10,5 / 104,20,15'],
  ['point numbers saved as floats', '201.0,5000.5,2000.1 / 202.0,5012.5,2005.2'],
  ['y up with a gap', '3.5,0,1 / 14,0, / 25,0,-4'],
  ['point numbers with a gap', '1,0.5,3.25 / 2,12.5,5.5 / 4,20.25,-13.5'],
  ['point numbers before degrees', '5;51,5007;-0,1246 / 8;51,5010;-0,1240 / 20;51,5014;-0,1251'],
  ['time stamps', '1714557600.25 0 0 0 / 1714557600.75 12 5 0'],
  ['time stamps in nanoseconds', '1714557600250000000,0,0 / 1714557600750000000,12,5'],
  ['y up', '3.5,0.2,1 / 14,0.2,9 / 25,0.2,-4'],
  ['y up, with names', 'a,3,0,1 / b,14,0,9'],
  ['y up, with titles', 'x,y,z / 3,1,1 / 14,1,9 / 25,1,-4'],
])('%s need their columns named', async (_, text) => {
  expect((await refusal(lines(text))).option).toBe('columns');
});

test('the refusal of a table with y up offers the columns that read it', async () => {
  const text = lines('a,3,0,1 / b,14,0,9');
  const { offer = '' } = await refusal(text);
  expect(offer).toBe('name,x,-,y');
  const { waypoints } = await open(text, { columns: offer.split(',') });
  expect(waypoints[1]).toMatchObject({ x: 14, y: 9 });
});

test.each<[string, RegExp]>([
  ['0,0,0 / 10,5,90 / 20,-3,180', /though A may hold point numbers/],
  ['0,0,0 / 1,1,45 / 3,2,90', /may hold point numbers/],
  ['2,0.5,0.31 / 10,5.5,1.2 / 20,3.5,-2.4', /may hold point numbers/],
  ['0,0,410 / 10,5,412 / 20,9,411', /may hold point numbers/],
  ['331870,6120455,12 / 331882,6120460,13', /may hold point numbers/],
  ['36,15,402.1 / 37,40,402.6 / 61,97,400.4', /may hold point numbers/],
  ['0,2,402.4 / 20,2,401.7', /B may be a height/],
  ['0,0,0 / 10,0,90 / 20,0,180', /B may be a height/],
  ['0,0,0 / 10,0,1.5708 / 20,0,3.1416', /B may be a height/],
  ['0.5,0.01,2 / 10,0.02,17 / 20,0.01,-8', /nearly constant/],
  ['x,y,z / 0,0,410 / 50,0,411', /"y" may be a height/],
  ['10.25,5 / 10.25,5.5', /look like degrees/],
  ['x,y,yaw / 10.2534,5.1278,0 / 10.7311,5.3007,1', /look like degrees/],
])('%s keeps x and y first, with a note', async (text, note) => {
  const { waypoints, notes } = await open(lines(text));
  const rows = text.split(' / ').filter((row) => !row.startsWith('x'));
  expect(waypoints.map(({ x, y }) => [x, y])).toEqual(rows.map((row) => row.split(',', 2).map(Number)));
  expect(notes).toMatch(note);
});

test.each([
  '47.3977,8.5456 / 47.3979,8.5451',
  'X,Y / -122.41,37.77 / -122.42,37.78',
  'Gate;-33,8568;151,2153 / Pier;-33,7969;151,2840',
  '- [51.5007, -0.1246] / - [51.5010, -0.1240]',
])('%s may be degrees, so the user must say', async (text) => {
  const { failure, reading } = await load(lines(text));
  expect([failure?.option, reading.choices.coordinates?.value]).toEqual(['coordinates', undefined]);
  expect((await open(lines(text), { coordinates: 'plane' })).origin).toBeUndefined();
  expect((await open(lines(text), { radius: 1e-5 })).notes).toMatch(/look like degrees/);
});

describe('a heading without a unit', () => {
  test('is in radians where it shows fractions of π', async () => {
    expect(await headings('x,y,heading / 0,0,0 / 9,0,1.57 / 20,0,-2.356 / 30,0,0.5236')).toEqual(
      near([0, 90, 225, 30]),
    );
  });

  test.each([
    'x,y,heading / 0,0,0.34 / 9,7,2.118',
    'x,y,bearing / 0,0,1.5708 / 9,7,3.1416',
    'lat,lon,heading / 50,4,1.5708 / 50.001,4.001,0.41',
    'x,y,heading_min,heading_max / 0,0,0.12,0.93 / 9,7,2.01,2.87',
  ])('is a question in %s', async (text) => {
    expect((await refusal(lines(text))).option).toBe('headings');
    await open(lines(text), { headings: 'radians' });
  });

  test('stays in degrees where it is coarse, or the route runs that way', async () => {
    expect(await headings('x,y,heading / 0,0,1.5 / 9,7,2.25')).toEqual([1.5, 2.25]);
    expect(await headings('x,y,heading / 0,0,0.37 / 50,1,1.83')).toEqual([0.37, 1.83]);
    expect(await headings('x,y,heading / 0,0,1.5708', { headings: 'degrees' })).toEqual([1.5708]);
  });
});

test.each([
  'x,y,z,w / 0,0,0.707,0.707 / 5,5,-0.259,0.966',
  'W;Z;X;Y / 0,71;0,71;0;0 / 0,966;-0,259;5;5',
  '- {x: 0, y: 0, z: 0.707, w: 0.707} / - {x: 5, y: 5, z: -0.259, w: 0.966}',
])('z and w are a quaternion in %s', async (text) => {
  expect(await headings(text)).toEqual(near([90, 330]));
});

test('z and w of another length are no heading', async () => {
  expect(await headings('x,y,z,w / 0,0,0,1 / 5,5,3,2')).toEqual([undefined, undefined]);
});

test.each([
  ['0.5,0,1.2 / 12,5,-0.4', 'x,y,yaw', 69],
  ['Gate,0.5,0,70 / Barn,12,5,200', 'name,x,y,heading', 70],
  ['0.5,0,0,1.2 / 12,5,0,-0.4', 'x,y,-,yaw', 69],
  ['0.5,0,0.707,0.707 / 12,5,0,1', 'x,y,qz,qw', 90],
  ['0.5,0,0,0,0,0.707,0.707 / 12,5,0,0,0,0,1', 'x,y,-,-,-,qz,qw', 90],
  ['- [0.5, 0, 0.707, 0.707] / - [12, 5, 0, 1]', 'x,y,qz,qw', 90],
])('%s is offered the columns %s', async (text, offer, headingDeg) => {
  const { reading } = await load(lines(text));
  expect(reading.notices.flatMap((notice) => notice.offer ?? [])).toEqual([offer]);
  expect((await headings(text, { columns: offer.split(',') }))[0]).toBeCloseTo(headingDeg, 0);
});
