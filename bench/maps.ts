import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { MapFiles } from '../src/formats/common/input-file.ts';
import { type InputFile, readScene } from '../src/formats/index.ts';
import { imageNamedBy } from '../src/formats/occupancy/map-yaml.ts';
import { type Result, solve } from '../src/index.ts';
import { vertexCountOf } from '../src/scene/zone-faults.ts';
import { generatedMap, MAP_KINDS, type MapKind, roomAlong, waypointsOnMap } from '../src/testing/maps.ts';
import { atMost, percent, printTable, time } from './report.ts';

const TARGET_GAP = 0.01;
const SECONDS = 10;

/** Public maps, in the samples' folder `sites`. */
const SITES = [
  ['willow', 'willow-2010-02-18-0.10.yaml', 'tour.csv', 0.5, 0.2],
  ['willow', 'willow-2010-02-18-0.10.yaml', 'side-room.csv', 0.5, 0.22],
  ['monza', 'Monza_map.yaml', 'lap.csv', 0.8, 0.25],
  ['building31', 'building_31.yaml', 'tour.csv', 0.9, 0.25],
  ['stata', 'stata_basement.yaml', 'tour.csv', 0.9, 0.3],
  ['house', 'map.yaml', 'tour.csv', 0.4, 0.22],
] as const;

const HEADER = ['Vertices', 'Opening', 'Target', 'First clear route', 'Target', 'Gap', 'Target', 'After'];

/** Opens a generated map of each size, and routes 12 waypoints through it. The largest goes first, with nothing warm. */
export async function occupancyMaps(samples?: string): Promise<void> {
  const rows: string[][] = [];
  for (const kind of ['warehouse', 'depot', 'sandbox'] satisfies MapKind[]) {
    const { radius, clearance } = MAP_KINDS[kind];
    const map = generatedMap(kind, 1);
    const bytes = new TextEncoder().encode(
      JSON.stringify({ waypoints: waypointsOnMap(map, 12, 2 * clearance, 1) }),
    );
    const { figures, result } = await measure({ name: kind, bytes }, { radius, clearance, map });
    if (roomAlong(map, result, clearance) < clearance - 1e-8)
      throw new Error(`The route in the ${kind} is too near a blocked cell`);
    rows.push([`${map.width.toLocaleString('en')} × ${map.height.toLocaleString('en')}`, ...figures]);
  }
  printTable(`Occupancy maps: 12 waypoints, given order, ${SECONDS} s at most`, ['Cells', ...HEADER], rows);
  if (samples !== undefined) await publicMaps(samples);
}

async function publicMaps(samples: string): Promise<void> {
  const rows: string[][] = [];
  for (const [site, yamlName, stops, radius, clearance] of SITES) {
    const read = (name: string): InputFile => ({
      name,
      bytes: readFileSync(join(samples, 'sites', site, name)),
    });
    const yaml = read(yamlName);
    const map = { yaml, image: read(basename(imageNamedBy(yaml) ?? '')) };
    rows.push([`${site}, ${stops}`, ...(await measure(read(stops), { radius, clearance, map })).figures]);
  }
  printTable(`Public maps: given order, ${SECONDS} s at most`, ['Site', ...HEADER], rows);
}

async function measure(
  stops: InputFile,
  options: { radius: number; clearance: number; map: MapFiles },
): Promise<{ figures: string[]; result: Result }> {
  let began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const { scene } = await readScene(stops, { ...options, gap: TARGET_GAP });
  const opening = elapsed();

  began = performance.now();
  let firstRoute: number | undefined;
  const onProgress = (): void => {
    firstRoute ??= elapsed();
  };
  const result = await solve(scene, { timeLimitSeconds: SECONDS, onProgress });
  const solving = elapsed();
  const figures = [
    vertexCountOf(scene).toLocaleString('en'),
    ...atMost(opening, 1, time),
    ...atMost(firstRoute ?? solving, 1, time),
    ...atMost(result.gap ?? Number.POSITIVE_INFINITY, TARGET_GAP, percent),
    time(solving),
  ];
  return { figures, result };
}
