import type { InputFile } from '../../../formats/common/input-file.ts';
import { addToScene } from '../../../formats/load.ts';
import { showMessage } from '../../state/message-store.ts';
import { commitScene, currentScene } from '../../state/scene-store.ts';

/** Gives the open scene the vehicle that a robot's parameters describe, as one undo step, and says what was set. */
export async function setVehicleFrom(file: InputFile): Promise<void> {
  const { scene, failure, reading } = await addToScene(currentScene(), { vehicle: file });
  if (failure) return showMessage({ topic: 'open', tone: 'error', text: failure.message });
  commitScene(scene);
  const [list, ...doubts] = reading.notices.map(({ message }) => message);
  const text = [list, ...doubts.map((doubt) => doubt.slice(`${file.name}: `.length))].join(' ');
  showMessage({ topic: 'open', tone: doubts.length > 0 ? 'warning' : 'info', text });
}
