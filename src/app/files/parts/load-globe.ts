import { messageOf } from '../../../common/message-of.ts';
import { earthAxes } from '../../../formats/measures/axes.ts';
import type { Origin } from '../../../scene/scene.ts';
import { type Globe, useGlobe } from '../../editing/globe.ts';
import { currentScene } from '../../state/scene-store.ts';
import { gridOfOpenScene } from './beside-record.ts';

/** Says which national grid the open scene is shown and exported in. It moves nothing. */
export function nameGrid(crs: string | undefined): void {
  gridOfOpenScene.set(crs ?? '');
  void loadGlobe();
}

export async function loadGlobe(): Promise<void> {
  const { origin } = currentScene();
  if (!origin) return;
  const crs = gridOfOpenScene.get();
  const earth = earthAxes(origin);
  const globe: Globe = {
    earth,
    crs,
    placeAt: (point) => earth.valuesAt(point)?.map(withHemisphere).join(', '),
  };
  useGlobe.setState(globe, true);
  if (!crs) return;
  const found = await gridOf(crs, origin);
  if (useGlobe.getState() === globe) useGlobe.setState(found);
}

const withHemisphere = (degrees: number, axis: number): string =>
  `${Math.abs(degrees).toFixed(6)}° ${['NS', 'EW'][axis][Number(degrees < 0)]}`;

async function gridOf(crs: string, origin: Origin): Promise<Globe> {
  try {
    const [{ gridAbout }, { gridAxes }] = await Promise.all([
      import('../../../formats/grids/route-in-grid.ts'),
      import('../../../formats/grids/grid-axes.ts'),
    ]);
    const { grid, notes } = await gridAbout(crs, origin);
    return { grid: gridAxes(grid, origin), notes };
  } catch (error) {
    return { notes: [{ message: messageOf(error), isGrave: true }] };
  }
}
