import { Eraser } from 'lucide-react';
import { ActionButton, ActionItem } from '../actions/action-controls.tsx';
import { ACTIONS, hasSite } from '../actions/actions.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { Menu } from '../ui/menu.tsx';

const CLEAR = { ...ACTIONS.newScene, label: 'Clear', icon: Eraser };

/** It asks what to clear only where there is a site that could stay. */
export function ClearButton() {
  return useSceneStore(hasSite) ? (
    <Menu label="Clear" icon={Eraser} showsLabel>
      <ClearItems />
    </Menu>
  ) : (
    <ActionButton action={CLEAR} showsLabel />
  );
}

export function ClearItems() {
  if (!useSceneStore(hasSite)) return <ActionItem action={CLEAR} />;
  return (
    <>
      <ActionItem action={ACTIONS.clearWaypoints} showsTip />
      <ActionItem action={ACTIONS.newScene} showsTip />
    </>
  );
}
