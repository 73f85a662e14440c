import { refuseLargeFile } from '../../scene/scene-text.ts';
import { PASTED } from '../state/file-input.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { describeFailure } from './describe-failure.ts';

let latest: File | undefined;

/** Where Open, drop and paste meet. */
export async function openFile(file: File): Promise<void> {
  latest = file;
  dismissMessage('open');
  try {
    refuseLargeFile(file.size);
    const [{ importFile }, buffer] = await Promise.all([import('./import-file.tsx'), file.arrayBuffer()]);
    await importFile({ name: file.name, bytes: new Uint8Array(buffer) }, () => latest === file);
  } catch (error) {
    showMessage({ topic: 'open', tone: 'error', text: `${file.name}: ${describeFailure(error)}` });
  }
}

export function openText(text: string): Promise<void> {
  return openFile(new File([text], PASTED));
}

/** For a touch screen, which has no key to paste with. */
export async function openClipboard(): Promise<void> {
  try {
    await openText(await navigator.clipboard.readText());
  } catch {
    const text = 'The browser did not hand over the clipboard. Press Ctrl+V or ⌘V on the canvas instead.';
    showMessage({ topic: 'open', tone: 'warning', text });
  }
}
