import type { ValidScene } from '../scene/scene.ts';
import { solve } from '../solver/solve.ts';
import type { JobContext, SectorRow } from './messages.ts';

const SECTOR_COUNTS = [1, 2, 4, 8, 16, 32, 64];
const SECONDS_PER_ROW = 5;

/** The paper's table for one scene: its Approx at each k. */
export async function sectorTable(scene: ValidScene, context: JobContext<SectorRow[]>): Promise<SectorRow[]> {
  const { signal, onProgress } = context;
  const rows: SectorRow[] = [];
  for (const k of SECTOR_COUNTS) {
    const result = await solve({ ...scene, solver: { k } }, { signal, timeLimitSeconds: SECONDS_PER_ROW });
    if (signal.aborted) break;
    const { status, length, lowerBound, gap, guarantee, seconds } = result;
    rows.push({ k, status, length, lowerBound, gap, guarantee, seconds });
    onProgress(rows);
  }
  return rows;
}
