import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { MapFiles } from '../src/formats/common/input-file.ts';
import { type InputFile, readScene } from '../src/formats/index.ts';
import { imageNamedBy } from '../src/formats/occupancy/map-yaml.ts';
import { type Result, solve } from '../src/index.ts';
import { vertexCountOf } from '../src/scene/zone-faults.ts';
import {
  type GreyMap,
  generatedMap,
  MAP_KINDS,
  type MapKind,
  roomAlong,
  waypointsOnMap,
} from '../src/testing/maps.ts';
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

/** A table of stops, and the options that lay it on a map. */
export interface Tour<Map extends MapFiles = MapFiles> {
  name: string;
  stops: InputFile;
  options: { radius: number; clearance: number; map: Map; gap: number };
}

/** 12 waypoints on a map of each size, the largest first. */
export function generatedTours(seed: number): Tour<GreyMap & MapFiles>[] {
  return (['warehouse', 'depot', 'sandbox'] satisfies MapKind[]).map((kind) => {
    const { radius, clearance } = MAP_KINDS[kind];
    const map = generatedMap(kind, seed);
    const waypoints = waypointsOnMap(map, 12, 2 * clearance, seed);
    return {
      name: `${map.width.toLocaleString('en')} × ${map.height.toLocaleString('en')}`,
      stops: { name: kind, bytes: new TextEncoder().encode(JSON.stringify({ waypoints })) },
      options: { radius, clearance, map, gap: TARGET_GAP },
    };
  });
}

export function publicTours(samples: string): Tour[] {
  return SITES.map(([site, yamlName, stops, radius, clearance]) => {
    const read = (name: string): InputFile => ({
      name,
      bytes: readFileSync(join(samples, 'sites', site, name)),
    });
    const yaml = read(yamlName);
    const map = { yaml, image: read(basename(imageNamedBy(yaml) ?? '')) };
    return {
      name: `${site}, ${stops}`,
      stops: read(stops),
      options: { radius, clearance, map, gap: TARGET_GAP },
    };
  });
}

/** The first map is opened with nothing warm. */
export async function occupancyMaps(samples?: string): Promise<void> {
  const rows: string[][] = [];
  for (const tour of generatedTours(1)) {
    const { map, clearance } = tour.options;
    const { figures, result } = await measure(tour);
    if (roomAlong(map, result, clearance) < clearance - 1e-8)
      throw new Error(`The route in the ${tour.stops.name} is too near a blocked cell`);
    rows.push(figures);
  }
  for (const tour of samples ? publicTours(samples) : []) rows.push((await measure(tour)).figures);
  printTable(`Occupancy maps: given order, ${SECONDS} s at most`, ['Map', ...HEADER], rows);
}

async function measure({ name, stops, options }: Tour): Promise<{ figures: string[]; result: Result }> {
  let began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const { scene } = await readScene(stops, options);
  const opening = elapsed();

  began = performance.now();
  let firstRoute: number | undefined;
  const onProgress = (): void => {
    firstRoute ??= elapsed();
  };
  const result = await solve(scene, { timeLimitSeconds: SECONDS, onProgress });
  const solving = elapsed();
  const figures = [
    name,
    vertexCountOf(scene).toLocaleString('en'),
    ...atMost(opening, 1, time),
    ...atMost(firstRoute ?? solving, 1, time),
    ...atMost(result.gap ?? Number.POSITIVE_INFINITY, TARGET_GAP, percent),
    time(solving),
  ];
  return { figures, result };
}
