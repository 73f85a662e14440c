export const FILE_INPUT_ID = 'file-to-open';
/** The name that text from the clipboard goes by. */
export const PASTED = 'Pasted text';

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

/** What a menu's Paste sends to the window, for whoever reads files. */
export const PASTE_REQUEST = 'wedgeway:paste';

export function pasteFromClipboard(): void {
  dispatchEvent(new Event(PASTE_REQUEST));
}
