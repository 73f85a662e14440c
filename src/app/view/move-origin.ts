import { metresPerUnit } from '../../formats/measures/units.ts';
import type { Origin } from '../../scene/scene.ts';
import { scaled } from '../../scene/settings.ts';
import { editSettings } from '../editing/edit.ts';
import { showMessage } from '../state/message-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { fitView } from './fit.ts';

/** A scene on the Earth is in metres. */
export function moveOrigin(origin: Origin | undefined): void {
  const scene = currentScene();
  const scale = origin ? metresPerUnit(scene) : 1;
  const isMoved = editSettings({ ...scaled(scene, scale), ...(origin && { unit: 'm' }), origin });
  if (!isMoved || scale === 1) return;
  showMessage({ tone: 'info', text: `Every length was converted from ${scene.unit} to metres.` });
  fitView();
}
