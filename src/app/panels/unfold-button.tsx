import { PanelRightOpen } from 'lucide-react';
import type { MouseEvent } from 'react';
import { flushSync } from 'react-dom';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';

/** The button goes as the panel comes back, so a keyboard's focus moves on to the tabs. */
function unfold({ detail: clicks }: MouseEvent): void {
  flushSync(() => ACTIONS.fold.run());
  if (clicks === 0) document.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus();
}

export function UnfoldButton() {
  return (
    <ActionButton action={ACTIONS.fold} label="Unfold the panel" icon={PanelRightOpen} onClick={unfold} />
  );
}
