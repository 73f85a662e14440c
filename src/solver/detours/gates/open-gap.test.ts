import { expect, it } from 'vitest';
import { corridorScene } from '../../../testing/corridor-scenes.ts';
import { obstacleScene } from '../../../testing/obstacle-scenes.ts';
import { firstRouting, improveBy } from '../../../testing/route-among-zones.ts';
import { finish } from '../../model/steps.ts';
import { CourseSolver } from './course-solver.ts';
import { Legs } from './legs.ts';
import { widestGapOf } from './open-gap.ts';

function causeIn(scene) {
  const { detours, router, free } = improveBy(firstRouting(scene), 5000);
  return widestGapOf(finish(CourseSolver.of(free.course, router, new Legs(detours, free.course.car))));
}

it('names the leg, and never speaks of shunting to a car that cannot', () => {
  const scene = corridorScene('lane');
  const waypoints = [{ x: 5, y: 0, headingDeg: 0 }, ...scene.waypoints];
  expect(causeIn({ ...scene, waypoints })).toMatch(
    /from waypoint 2 to waypoint 3, where the car cannot reverse/,
  );
});

it('speaks of shunting where the route does, and of cusps where they have a price', () => {
  expect(causeIn(corridorScene('dog-leg'))).toMatch(/must shunt close to a zone\.$/);
  expect(causeIn(corridorScene('dog-leg', { cuspCost: 1 }))).toMatch(/may miss a cusp/);
});

it('blames no turn where the route only grazes a zone', () => {
  expect(causeIn(obstacleScene('round-pond', { forwardOnly: true }))).toMatch(/loses a little/);
});
