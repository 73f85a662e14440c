import { referenceScene } from '../../e2e/support/scenes.ts';
import type { Scene } from '../../src/scene/scene.ts';
import type { Zone } from '../../src/zones/zone.ts';

export const inGivenOrder = (name: string, changes: Partial<Scene> = {}): Scene => ({
  ...referenceScene(name),
  order: 'given',
  solver: undefined,
  ...changes,
});

/** As many vertices as a scene may have, in 2,500 jagged zones. It has no waypoints, so only drawing is timed. */
export function largestMap(): Scene {
  const obstacles = Array.from({ length: 2500 }, (_, zone): Zone => {
    const [x, y] = [(zone % 50) * 3, Math.floor(zone / 50) * 2];
    return {
      polygon: Array.from({ length: 20 }, (_, corner) => {
        const [angle, reach] = [(corner * Math.PI) / 10, 0.5 + ((corner * zone) % 7) / 20];
        return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
      }),
    };
  });
  return { name: 'Map', turningRadius: 0.3, clearance: 0.1, waypoints: [], obstacles };
}
