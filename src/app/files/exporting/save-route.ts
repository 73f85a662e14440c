import { formatGap } from '../../../common/format-number.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { download, fileNameOf } from '../../keeping/download.ts';
import { type Answer, settledAnswer } from '../../solving/answer-store.ts';
import { showMessage } from '../../state/message-store.ts';
import { currentScene } from '../../state/scene-store.ts';

/** Downloads a file made from the scene on screen and the route that belongs to it. */
export async function saveRoute(
  extension: string,
  make: (scene: ValidScene, answer: Answer) => Promise<Blob>,
  previewed?: Answer,
): Promise<void> {
  const answer = previewed ?? (await settledAnswer());
  const scene = currentScene();
  download(fileNameOf(scene, extension), await make(scene, answer));
  if (answer.result.status === 'running') {
    const text = `The search goes on, so the file holds the best route so far (gap ${formatGap(answer.result.gap)}).`;
    showMessage({ topic: 'export', tone: 'info', text });
  }
}
