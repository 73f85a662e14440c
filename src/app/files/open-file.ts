import { rememberOpened } from '../keeping/download.ts';
import { PASTED } from '../state/file-input.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { describeFailure } from './parts/describe-failure.ts';
import { isTakenByDialog } from './parts/file-taker.ts';

let latest: File[] | undefined;

/** Where Open, drop and paste meet. Files that belong together, such as a map's two, come together. */
export async function openFiles(files: File[], use: 'waypoints' | 'zones' = 'waypoints'): Promise<void> {
  for (const { name } of files) rememberOpened(name);
  if (isTakenByDialog(files)) return;
  latest = files;
  dismissMessage('open');
  try {
    const { sortFiles } = await import('./sort-files.tsx');
    await sortFiles(
      files,
      use,
      () => latest === files,
      (unread) => openFiles(unread, use),
    );
  } catch (error) {
    const cause = describeFailure(error);
    const isNamed = files.some(({ name }) => cause.startsWith(`${name}: `));
    showMessage({ topic: 'open', tone: 'error', text: isNamed ? cause : `${files[0].name}: ${cause}` });
  }
}

export function openText(text: string): Promise<void> {
  return openFiles([new File([text], PASTED)]);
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
