import { expect, test } from 'vitest';
import { posesAlongDrive } from '../testing/planted-curves.ts';
import { Pen } from './shapes.ts';
import { tracePiece } from './trace-piece.ts';
import { isInView, toScreen } from './view.ts';

const start = { x: 0, y: 0, theta: 1 };
const segment = { steer: 'right', gear: 'reverse', length: 2, curvature: [-1, 0] };
const poses = posesAlongDrive(start, [segment], 0.001);

function distanceToLine(point, from, to) {
  const [dx, dy, px, py] = [to.x - from.x, to.y - from.y, point.x - from.x, point.y - from.y];
  const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
  return Math.hypot(px - share * dx, py - share * dy);
}

test.each([20, 300, 50_000])(
  'a clothoid is drawn within a tenth of a pixel, at %i pixels to the radius',
  (scale) => {
    const view = { ...poses[700], scale, width: 800, height: 600 };
    const pen = new Pen();
    tracePiece(pen, { start, segment }, 1, view);
    const [{ steps }] = pen.shapes({});
    const seen = poses.map((pose) => toScreen(view, pose)).filter((pixel) => isInView(view, pixel));
    expect(seen.length).toBeGreaterThan(5);
    expect(steps.length).toBeLessThan(200);
    for (const pixel of seen) {
      const isNear = ({ kind, to }, index) =>
        kind === 'line' && distanceToLine(pixel, steps[index - 1].to, to) < 0.1;
      expect(steps.some(isNear)).toBe(true);
    }
  },
);
