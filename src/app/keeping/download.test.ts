import { expect, test } from 'vitest';
import { fileNameOf, rememberOpened } from './download.ts';

test('a download never takes the name of a file that was opened', () => {
  const scene = { name: 'Farm', turningRadius: 1, waypoints: [] };
  expect(fileNameOf(scene, 'json')).toBe('farm.json');
  rememberOpened('Farm.JSON');
  expect([fileNameOf(scene, 'json'), fileNameOf(scene, 'svg')]).toEqual(['farm.wedgeway.json', 'farm.svg']);
});

test('a scene with no name does not say "route" twice', () => {
  const scene = { turningRadius: 1, waypoints: [] };
  expect(fileNameOf(scene, 'route.csv')).toBe('route.csv');
  expect(fileNameOf({ ...scene, name: 'Field' }, 'route.csv')).toBe('field.route.csv');
});
