import { seededRandom } from '../src/common/random.ts';
import type { Scene, SolverSetting } from '../src/scene/scene.ts';
import { PAPER_SCENES, referenceScene } from '../src/testing/reference.ts';

/** The paper's two variants. */
export const GIVEN = { order: 'given', closed: false } as const;
export const BEST = { order: 'best', closed: true } as const;
export type Variant = typeof GIVEN | typeof BEST;

export const paperScenes = (variant: Variant, solver: SolverSetting): Scene[] =>
  PAPER_SCENES.map((name) => referenceScene(name, { ...variant, solver }));

/** The scenes list their waypoints along a short tour, which a search for the order must not be given. */
export function shuffled(scene: Scene): Scene {
  const random = seededRandom(1);
  const keyed = scene.waypoints.map((waypoint) => ({ waypoint, key: random() }));
  return { ...scene, waypoints: keyed.sort((a, b) => a.key - b.key).map(({ waypoint }) => waypoint) };
}

/** Copies of `thousand` side by side, so that only the size differs. */
export function thousands(count: number, solver: SolverSetting): Scene {
  const scene = referenceScene('thousand', { ...GIVEN, solver });
  const xs = scene.waypoints.map(({ x }) => x);
  const width = Math.max(...xs) - Math.min(...xs);
  const copy = (index: number): Scene['waypoints'] =>
    scene.waypoints.map((waypoint) => ({ ...waypoint, x: waypoint.x + index * width }));
  return { ...scene, waypoints: Array.from({ length: count }, (_, index) => copy(index)).flat() };
}
