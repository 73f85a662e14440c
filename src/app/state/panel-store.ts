import { create } from 'zustand';
import { selectLeg, useSelection } from './selection-store.ts';

interface PanelState {
  dialog: 'help' | 'share' | 'seed' | 'recent' | null;
  showsBounds: boolean;
  showsHint: boolean;
}

export const usePanels = create<PanelState>(() => ({
  dialog: null,
  showsBounds: false,
  showsHint: false,
}));

export function showDialog(dialog: PanelState['dialog']): void {
  usePanels.setState({ dialog });
}

export const closeDialog = (): void => showDialog(null);

/** The card of the bounds shares its place with that of a leg. */
export function toggleBounds(): void {
  const isHidden = !usePanels.getState().showsBounds || useSelection.getState().legFrom !== null;
  selectLeg(null);
  usePanels.setState({ showsBounds: isHidden });
}

export function closeCards(): void {
  selectLeg(null);
  usePanels.setState({ showsBounds: false });
}
