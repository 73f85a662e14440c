import type { InputFile } from '../../../formats/common/input-file.ts';
import { hasZones } from '../../../zones/zone.ts';
import { pasteCopied } from '../../editing/paste-copied.ts';
import { COPIED_NAME } from '../../editing/selection-commands.ts';
import { PASTED, takePastePlace } from '../../state/file-input.ts';
import { showMessage } from '../../state/message-store.ts';
import { currentScene } from '../../state/scene-store.ts';
import { showZonesDialog } from '../ground/show-zones.tsx';
import { closeFileDialog, showFileDialog } from '../parts/file-dialog.tsx';
import { ImportDialog } from './import-dialog.tsx';
import { loadFirst } from './load-for-app.ts';
import { setVehicleFrom } from './set-vehicle.ts';
import { openAsScene } from './take-in.ts';

let previewCount = 0;

/** A scene opens at once. Any other file is shown first, with what was assumed about it. */
export async function importFile(
  file: InputFile,
  crs: string | undefined,
  isLatest: () => boolean,
): Promise<void> {
  const options = { fallbackRadius: currentScene().turningRadius, crs };
  const place = takePastePlace();
  const loaded = await loadFirst(file, options);
  if (!isLatest()) return;
  const { scene, failure, reading } = loaded;
  const preview = (): void =>
    showFileDialog(<ImportDialog key={++previewCount} file={file} first={loaded} />);

  closeFileDialog();
  const isWhole = scene && reading.isScene && reading.notices.length === 0;
  const isCopy =
    isWhole &&
    file.name === PASTED &&
    (scene.name === COPIED_NAME || (scene.waypoints.length === 0 && hasZones(scene)));
  if (isCopy) pasteCopied(scene, place);
  else if (isWhole) openAsScene(scene, reading);
  else if (failure?.option === 'vehicle') await setVehicleFrom(file);
  else if (scene || (failure.option && failure.option !== 'map')) preview();
  else if (reading.hasGeofence && reading.choices.layer?.values.length === 1) {
    const action = { label: 'Add its geofence to this scene', run: () => showZonesDialog(file, crs) };
    showMessage({ topic: 'open', tone: 'error', text: failure.message, action });
  } else {
    const hasChoices = reading.columns !== undefined || Object.keys(reading.choices).length > 0;
    const action = hasChoices ? { label: 'Change how it is read', run: preview } : undefined;
    showMessage({ topic: 'open', tone: 'error', text: failure.message, action });
  }
}
