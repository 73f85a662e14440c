import { expect, it } from 'vitest';
import { touchingPoses } from '../../../../testing/planted-body.ts';
import { box } from '../../../../testing/random-zones.ts';
import { firstRouting } from '../../../../testing/route-among-zones.ts';
import { FreeSpace } from '../../../../zones/free-space.ts';
import { finish } from '../../../model/steps.ts';
import { isPartedByBoxes, isPartedForDisk } from './parted.ts';
import { PoseBoxes } from './pose-boxes.ts';
import { widestDisk } from './widest-disk.ts';

it('blocks no box that holds a clear pose, and no disk that the body holds', () => {
  for (const { scene, pose } of touchingPoses(12)) {
    const space = new FreeSpace(scene, 1);
    const boxes = new PoseBoxes(space, space.footprint, [pose]);
    for (let at = boxes.root; at.slack > 1e-4; at = boxes.halfAt(at, boxes.placeOf(pose)))
      expect(boxes.isBlocked(at)).toBe(false);
    const disk = widestDisk(space);
    const { x, y } = disk.centreAt(pose);
    expect(space.isFree(x, y, disk.margin)).toBe(true);
  }
});

function proofsOf(scene) {
  const { detours } = firstRouting(scene);
  const { planner, space, disk, stops } = detours;
  return [stops, stops.toReversed()].flatMap((ends) => [
    finish(isPartedByBoxes(planner, new PoseBoxes(space, space.footprint, ends), ends, 20_000)),
    finish(isPartedForDisk(detours.widerGraph(disk.margin), disk, ...ends)),
  ]);
}

it.each([0, 180])('starts from every free range, where only that at %i° leads on', (headingDeg) => {
  const scene = { turningRadius: 2, body: { front: 2, rear: 0, width: 1 }, boundary: box(-4, -0.6, 8, 1.2) };
  const waypoints = [
    { x: 0, y: 0 },
    { x: 1, y: 0, headingDeg },
  ];
  expect(proofsOf({ ...scene, waypoints })).not.toContain(true);
});

it('counts the ground beyond the zones as free', () => {
  const scene = { turningRadius: 1, body: { front: 1, rear: 0, width: 1 } };
  const waypoints = [0, -1.5].map((x) => ({ x, y: 0, headingDeg: 90 }));
  const obstacles = [{ polygon: box(-0.8, -3.99, 0.1, 7.98) }];
  expect(proofsOf({ ...scene, obstacles, waypoints })).not.toContain(true);
  const space = new FreeSpace({ ...scene, obstacles }, 1);
  const boxes = new PoseBoxes(space, space.footprint, waypoints);
  expect(space.isFreePose(boxes.poseAt({ x: -0.75, y: boxes.root.halfY, turn: 0.125 }))).toBe(true);
});
