import { waypointsToCsv } from '../../../formats/sheets/write-csv.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { chosenAxes, useGlobe } from '../../editing/globe.ts';
import { download, fileNameOf } from '../../keeping/download.ts';
import { showMessage } from '../../state/message-store.ts';

/** Downloads the table, in the coordinates that it shows. */
export function saveWaypoints(scene: ValidScene): void {
  const axes = chosenAxes();
  download(fileNameOf(scene, 'waypoints.csv'), new Blob([waypointsToCsv(scene, axes)], { type: 'text/csv' }));
  const { grid, notes } = useGlobe.getState();
  const doubt = axes === grid && axes && notes?.find(({ isGrave }) => isGrave);
  if (doubt) showMessage({ topic: 'export', tone: 'warning', text: doubt.message });
}
