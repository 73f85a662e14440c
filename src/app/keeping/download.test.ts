import { expect, test } from 'vitest';
import { fileNameOf, rememberOpened } from './download.ts';

test('a download never takes the name of a file that was opened', () => {
  const scene = { name: 'Farm', turningRadius: 1, waypoints: [] };
  expect(fileNameOf(scene, 'json')).toBe('farm.json');
  rememberOpened('Farm.JSON');
  expect([fileNameOf(scene, 'json'), fileNameOf(scene, 'svg')]).toEqual(['farm.wedgeway.json', 'farm.svg']);
});
