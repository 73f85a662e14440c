import type { Point } from '../../geometry/path.ts';

export const FILE_INPUT_ID = 'file-to-open';
/** The name that text from the clipboard goes by. */
export const PASTED = 'Pasted text';

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

/** What a menu's Paste sends to the window, for whoever reads files. */
export const PASTE_REQUEST = 'wedgeway:paste';

let pastePlace: Point | undefined;

/** Notes where in the scene a paste was asked for, if anywhere. */
export function pasteAt(place: Point | undefined): void {
  pastePlace = place;
}

/** It holds for one paste. */
export function takePastePlace(): Point | undefined {
  const place = pastePlace;
  pastePlace = undefined;
  return place;
}

export function pasteFromClipboard(place: Point): void {
  pasteAt(place);
  dispatchEvent(new Event(PASTE_REQUEST));
}
