import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseScene } from '../src/scene/scene-text.ts';
import { checkRouting, firstRouting } from '../src/testing/route-among-zones.ts';

it('shows a scene that has a route', () => {
  const [, text] = /```json\n([^`]+)```/.exec(readFileSync('docs/zones.md', 'utf8').replaceAll('\r', ''));
  const scene = parseScene(text);
  expect(checkRouting(scene, firstRouting(scene))).toBeGreaterThan(43);
});
