import { readScene } from '../src/formats/index.ts';
import { solve } from '../src/index.ts';
import { generatedMap, MAP_KINDS, type MapKind, roomAlong, waypointsOnMap } from '../src/testing/maps.ts';
import { atMost, percent, printTable, time } from './report.ts';

const TARGET_GAP = 0.01;
const SECONDS = 10;

/** Opens a generated map of each size, and routes 12 waypoints through it. The largest goes first, with nothing warm. */
export async function occupancyMaps(): Promise<void> {
  const rows: string[][] = [];
  for (const kind of ['warehouse', 'depot', 'sandbox'] satisfies MapKind[]) {
    const { radius, clearance } = MAP_KINDS[kind];
    const map = generatedMap(kind, 1);
    const bytes = new TextEncoder().encode(
      JSON.stringify({ waypoints: waypointsOnMap(map, 12, 2 * clearance, 1) }),
    );
    let began = performance.now();
    const elapsed = (): number => (performance.now() - began) / 1000;
    const { scene } = await readScene({ name: kind, bytes }, { radius, clearance, map, gap: TARGET_GAP });
    const opening = elapsed();

    began = performance.now();
    let firstRoute: number | undefined;
    const onProgress = (): void => {
      firstRoute ??= elapsed();
    };
    const result = await solve(scene, { timeLimitSeconds: SECONDS, onProgress });
    const solving = elapsed();
    if (roomAlong(map, result, clearance) < clearance - 1e-8)
      throw new Error(`The route in the ${kind} is too near a blocked cell`);

    const rings = scene.obstacles?.flatMap((zone) =>
      'polygon' in zone ? [zone.polygon, ...(zone.holes ?? [])] : [],
    );
    rows.push([
      `${map.width.toLocaleString('en')} × ${map.height.toLocaleString('en')}`,
      (rings?.flat().length ?? 0).toLocaleString('en'),
      ...atMost(opening, 1, time),
      ...atMost(firstRoute ?? solving, 1, time),
      ...atMost(result.gap ?? Number.POSITIVE_INFINITY, TARGET_GAP, percent),
      time(solving),
    ]);
  }
  const header = [
    'Cells',
    'Vertices',
    'Opening',
    'Target',
    'First clear route',
    'Target',
    'Gap',
    'Target',
    'After',
  ];
  printTable(`Occupancy maps: 12 waypoints, given order, ${SECONDS} s at most`, header, rows);
}
