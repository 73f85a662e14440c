/**
 * `npm run bench` runs every part and prints Markdown. `npm run bench -- paper geometry` runs some.
 * `--samples FOLDER` gives the parts that need other projects' files a folder of those.
 */

import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openGroundBesideRelease, zonesBesideRelease } from './beside-release.ts';
import { blockedLegs } from './blocked-legs.ts';
import { bodies, parking, parkingBesideOmpl } from './body.ts';
import { clearRoutes } from './clear-routes.ts';
import { files } from './files.ts';
import { gapAgainstTime } from './gap-against-time.ts';
import { geometry } from './geometry.ts';
import { givenOrder, vehiclesInGivenOrder } from './given-order.ts';
import { gridBaseline } from './grid-baseline.ts';
import { clusteredOrders, largeOrders, largeOrdersOfVehicles } from './large-orders.ts';
import { atTheLimits, scaling } from './large-scenes.ts';
import { occupancyMaps } from './maps.ts';
import { nav2InTheOpen, nav2OnMaps } from './nav2.ts';
import { corridors, toursOfMaps } from './no-room.ts';
import { paperTables } from './paper-tables.ts';
import { smallOrders } from './small-orders.ts';
import { smoothSteering } from './smooth-steering.ts';
import { toAGap } from './to-a-gap.ts';
import { zoneGaps } from './zone-gaps.ts';

const PARTS: Record<string, (samples?: string) => Promise<void>> = {
  paper: paperTables,
  gap: toAGap,
  given: givenOrder,
  vehicles: vehiclesInGivenOrder,
  geometry,
  grid: gridBaseline,
  scaling,
  limits: atTheLimits,
  small: smallOrders,
  large: largeOrders,
  clusters: clusteredOrders,
  'large-vehicles': largeOrdersOfVehicles,
  routes: clearRoutes,
  blocked: blockedLegs,
  zones: zoneGaps,
  corridors,
  tours: toursOfMaps,
  smooth: smoothSteering,
  maps: occupancyMaps,
  files,
  body: bodies,
  parking,
  'parking-ompl': parkingBesideOmpl,
  nav2: nav2InTheOpen,
  'nav2-maps': nav2OnMaps,
  release: openGroundBesideRelease,
  'release-zones': zonesBesideRelease,
  plot: gapAgainstTime,
};

const { values, positionals: asked } = parseArgs({
  options: { samples: { type: 'string' } },
  allowPositionals: true,
});
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name](values.samples);
