import { beside, type Place } from './earth.ts';
import { textFile } from './ground.ts';

const HOME: Place = [47.3977, 8.5456];
export const POND = beside(HOME, 80, 0);
/** An L, whose inner corner lies across the straight way from the last stop but one. */
export const FENCE = [
  [-20, -30],
  [180, -30],
  [180, 120],
  [120, 120],
  [120, 30],
  [-20, 30],
].map(([x, y]) => beside(HOME, x, y));
export const STOPS = [
  [0, 0],
  [150, 0],
  [150, 100],
  [10, 15],
].map(([x, y]) => beside(HOME, x, y));
export const PLAN = textFile('field.plan', {
  fileType: 'Plan',
  version: 1,
  groundStation: 'QGroundControl',
  mission: {
    version: 2,
    plannedHomePosition: [...HOME, 400],
    items: STOPS.map((place, index) => ({
      type: 'SimpleItem',
      command: 16,
      frame: 3,
      doJumpId: index + 1,
      autoContinue: true,
      params: [0, 0, 0, null, ...place, 0],
    })),
  },
  geoFence: {
    version: 2,
    polygons: [{ version: 1, inclusion: true, polygon: FENCE }],
    circles: [{ version: 1, inclusion: false, circle: { center: POND, radius: 12 } }],
  },
});
