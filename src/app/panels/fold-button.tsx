import { PanelRightClose, PanelRightOpen } from 'lucide-react';
import type { MouseEvent } from 'react';
import { flushSync } from 'react-dom';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';

const ID = 'fold-button';

/** The button goes with the layout that it stood in, so a keyboard's focus moves on to its counterpart. */
function fold({ detail: clicks }: MouseEvent): void {
  flushSync(() => ACTIONS.fold.run());
  if (clicks === 0) document.getElementById(ID)?.focus();
}

export function FoldButton({ isFolded }: { isFolded: boolean }) {
  return (
    <ActionButton
      id={ID}
      action={ACTIONS.fold}
      label={isFolded ? 'Unfold the panel' : 'Fold the panel'}
      icon={isFolded ? PanelRightOpen : PanelRightClose}
      onClick={fold}
    />
  );
}
