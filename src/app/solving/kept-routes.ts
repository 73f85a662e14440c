import { sameProblem } from '../../scene/same-problem.ts';
import { carryOrder } from '../../worker/carry-order.ts';
import { inputFor, type Remembered } from '../../worker/keeping-legs.ts';
import type { NoRoute, SolveInput } from '../../worker/messages.ts';
import { currentScene, useSceneStore } from '../state/scene-store.ts';
import type { Answer } from './answer-store.ts';
import { attachRoute, routeOf } from './route-of.ts';

/** In the scene that is open: the last route outside a drag, and the last of all. A failure clears neither. */
let settled: Remembered | undefined;
let latest: Remembered | undefined;

export function forgetLatest(): void {
  settled = latest = undefined;
}

export function noteAnswer({ scene, result, detail, isSketch }: Answer): void {
  const { order, legs, length, cost = length } = result;
  latest = { scene, order, legs, sharpLegs: detail.sharpLegs, cost };
  if (!isSketch) settled = latest;
  noteScene();
}

/** Where there never was a route, the legs that can be driven are the ones to keep. */
export function noteFailure({ scene }: SolveInput, { failure }: NoRoute): void {
  if (!failure || latest) return;
  const order = scene.order === 'best' ? carryOrder(scene, [], scene) : [...scene.waypoints.keys()];
  settled = latest = { scene, order, legs: failure.legs };
}

/** A scene that differs only in its labels has the same route. */
export function noteScene(): void {
  const { scene } = useSceneStore.getState();
  if (settled?.cost !== undefined && sameProblem(settled.scene, scene)) attachRoute(scene, settled);
}

/** What to ask the solver about the scene on screen. */
export function nextInput(): SolveInput {
  const { scene, draft } = useSceneStore.getState();
  const own = routeOf(scene);
  const anchor = own && !isOutdone(own) ? own : settled;
  return inputFor(currentScene(), draft !== null, anchor ?? latest, latest);
}

/** Another k may have found a better route for the same scene. */
const isOutdone = ({ scene, cost = 0 }: Remembered): boolean =>
  settled?.cost !== undefined &&
  settled.cost < cost &&
  sameProblem({ ...settled.scene, solver: scene.solver }, scene);
