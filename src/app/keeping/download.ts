import type { Scene } from '../../scene/scene.ts';
import { sceneToText } from '../../scene/scene-text.ts';

export function download(fileName: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  // The browser reads the content after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** In lower case, as some file systems compare them. */
const openedNames = new Set<string>();

export function rememberOpened(fileName: string): void {
  openedNames.add(fileName.toLowerCase());
}

/** The scene's name, as every file system takes it. It is never that of a file that was opened, which it could replace. */
export function fileNameOf({ name = '' }: Scene, extension: string): string {
  const words = name
    .slice(0, 80)
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  let stem = words?.join('-') ?? 'route';
  const ending = words ? extension : extension.replace(/^route\./, '');
  while (openedNames.has(`${stem}.${ending}`)) stem += '.wedgeway';
  return `${stem}.${ending}`;
}

export function downloadScene(scene: Scene): void {
  download(fileNameOf(scene, 'json'), new Blob([sceneToText(scene)], { type: 'application/json' }));
}

export function downloadUnreadable({ id, text }: { id: string; text: string }): void {
  download(`wedgeway-unreadable-${id}.txt`, new Blob([text], { type: 'text/plain' }));
}
