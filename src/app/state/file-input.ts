export const FILE_INPUT_ID = 'file-to-open';
/** The name that text from the clipboard goes by. */
export const PASTED = 'Pasted text';

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}
