import type { InputFile } from '../../../formats/common/input-file.ts';
import type { LoadOptions } from '../../../formats/common/options.ts';
import { addToScene } from '../../../formats/load.ts';
import { metresPerUnit } from '../../../formats/measures/units.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { VEHICLE_KEYS, vehicleOf } from '../../editing/vehicle-presets.ts';
import { showMessage } from '../../state/message-store.ts';
import { amend, commitScene, currentScene } from '../../state/scene-store.ts';

/** Gives the open scene the vehicle that a robot's parameters describe, as one undo step, and says what was set. */
export async function setVehicleFrom(file: InputFile): Promise<void> {
  const { scene, failure, reading } = await addToScene(currentScene(), { vehicle: file });
  if (failure) return showMessage({ topic: 'open', tone: 'error', text: failure.message });
  commitScene(scene);
  const [list, ...doubts] = reading.notices.map(({ message }) => message);
  const text = [list, ...doubts.map((doubt) => doubt.slice(`${file.name}: `.length))].join(' ');
  showMessage({ topic: 'open', tone: doubts.length > 0 ? 'warning' : 'info', text });
}

/** What the preview of an added file was told about the vehicle goes for the whole scene, in the same undo step. */
export function takeChosenVehicle(added: ValidScene, options: LoadOptions): void {
  const scene = currentScene();
  const chosen = VEHICLE_KEYS.filter((key) => (key === 'turningRadius' ? 'radius' : key) in options);
  const inUnit = vehicleOf(added, added.unit && scene.unit ? metresPerUnit(added) / metresPerUnit(scene) : 1);
  if (chosen.length > 0)
    amend(() => commitScene({ ...scene, ...Object.fromEntries(chosen.map((key) => [key, inUnit[key]])) }));
}
