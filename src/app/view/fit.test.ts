import { expect, test, vi } from 'vitest';
import { toScreen } from '../../drawing/view.ts';
import { validateScene } from '../../scene/validate.ts';
import { editSettings } from '../editing/edit.ts';
import { presetFor } from '../editing/vehicle-presets.ts';
import { NOTHING_BESIDE, replaceWork } from '../state/scene-store.ts';
import { currentView, pin } from '../state/view-store.ts';
import { keepSubjectInView, resizeView } from './fit.ts';

vi.mock('../state/layout-store.ts', () => ({ useLayout: { getState: () => ({ isSheet: false }) } }));
keepSubjectInView();

/** The canvas's width in metres, before and after the vehicle is chosen. */
function widthsAround(preset, settings = {}) {
  replaceWork({ scene: validateScene({ turningRadius: 8, waypoints: [], ...settings }), ...NOTHING_BESIDE });
  resizeView(900, 550);
  const before = 900 / currentView().scale;
  editSettings(presetFor(preset, 1));
  return [before, 900 / currentView().scale];
}

test.each([
  ['Car', 4.5],
  ['Small rover', 0.7],
])('a blank canvas takes the scale of its vehicle: %s', (preset, length) => {
  const [, after] = widthsAround(preset);
  expect(after / length).toBeGreaterThan(8);
  expect(after / length).toBeLessThan(20);
});

test.each([{ waypoints: [{ x: 0, y: 0 }] }, { origin: { lat: 47, lon: 8 } }])(
  'one with a scale of its own keeps it: %j',
  (settings) => {
    const [before, after] = widthsAround('Small rover', settings);
    expect(after).toBe(before);
  },
);

test('a canvas that shrinks leaves no waypoint under its row of tools', () => {
  const waypoints = [0, 10].map((y) => ({ x: 0, y }));
  replaceWork({ scene: validateScene({ turningRadius: 1, waypoints }), ...NOTHING_BESIDE });
  resizeView(390, 520);
  pin(waypoints[0], { x: 100, y: 365 }, 10);
  resizeView(390, 405);
  expect(toScreen(currentView(), waypoints[0]).y).toBeLessThan(405 - 60);
});
