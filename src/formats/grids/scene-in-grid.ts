import type { Point } from '../../geometry/path.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { movedScene } from '../../scene/settings.ts';
import type { Reading } from '../common/reading.ts';
import { toPlane } from '../measures/earth.ts';
import { metresIn } from '../measures/units.ts';
import type { Grid } from './grid.ts';
import { waypointsOnGround } from './on-the-ground.ts';

/** A scene whose coordinates are a grid's, in metres about an origin. Its own lengths count as on the ground. */
export function sceneOnGround(grid: Grid, scene: ValidScene, reading: Reading): ValidScene {
  const { locate, ...placed } = waypointsOnGround(grid, scene, reading);
  const metres = metresIn(scene.unit) ?? grid.metres ?? 1;
  const place = (point: Point): Point => toPlane(placed.origin, locate(point));
  return { ...movedScene(scene, { place, factor: metres }), ...placed };
}
