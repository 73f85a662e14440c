import type { ReactNode } from 'react';
import { create } from 'zustand';

const useFileDialog = create<{ dialog: ReactNode }>(() => ({ dialog: null }));

/** It takes the element, so that a dialog's code can load with the file formats and not before. */
export function showFileDialog(dialog: ReactNode): void {
  useFileDialog.setState({ dialog });
}

export const closeFileDialog = (): void => showFileDialog(null);

export function FileDialog() {
  return useFileDialog((state) => state.dialog);
}
