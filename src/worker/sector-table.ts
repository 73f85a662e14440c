import type { Result } from '../result/result.ts';
import type { ValidScene } from '../scene/scene.ts';
import { solve } from '../solver/solve.ts';

const SECTOR_COUNTS = [1, 2, 4, 8, 16, 32, 64];
const SECONDS_PER_ROW = 5;

export type SectorRow = { k: number } & Pick<
  Result,
  'status' | 'length' | 'cost' | 'lowerBound' | 'gap' | 'guarantee' | 'seconds'
>;

/** The paper's table for one scene: its Approx at each k. */
export async function sectorTable(
  scene: ValidScene,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (rows: SectorRow[]) => void },
): Promise<SectorRow[]> {
  const rows: SectorRow[] = [];
  for (const k of SECTOR_COUNTS) {
    const result = await solve({ ...scene, solver: { k } }, { signal, timeLimitSeconds: SECONDS_PER_ROW });
    if (signal.aborted) break;
    const { status, length, cost, lowerBound, gap, guarantee, seconds } = result;
    rows.push({ k, status, length, cost, lowerBound, gap, guarantee, seconds });
    onProgress(rows);
  }
  return rows;
}
