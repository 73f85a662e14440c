import type { Scene } from '../../scene/scene.ts';
import type { Remembered } from '../../worker/keeping-legs.ts';

// Undo brings back the very scene that it left, so a route that hangs on its scene is in the one history too.

const routes = new WeakMap<Scene, Remembered>();

/** The best route found for a scene. One that came from storage or a link has yet to be tested. */
export const routeOf = (scene: Scene): Remembered | undefined => routes.get(scene);

export function attachRoute(scene: Scene, route: Remembered | undefined): void {
  if (route) routes.set(scene, route);
}
