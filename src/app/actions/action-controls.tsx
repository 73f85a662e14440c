import { memo, useSyncExternalStore } from 'react';
import { useAnswer } from '../solving/answer-store.ts';
import { sceneHistory, useSceneStore } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { watchAll } from '../state/watch-all.ts';
import { Button, type ButtonProps } from '../ui/button.tsx';
import { MenuItem } from '../ui/menu.tsx';
import { Tooltip } from '../ui/tooltip.tsx';
import { type Action, isEnabled } from './action.ts';
import { keyCaps } from './keys.ts';

const watch = watchAll([useSceneStore, sceneHistory, useSelection, useAnswer]);

const useIsEnabled = (action: Action): boolean => useSyncExternalStore(watch, () => isEnabled(action));

const shortcutOf = ({ keys }: Action): string | undefined => keys && keyCaps(keys[0]);

export const ActionButton = memo(function ActionButton({
  action,
  ...props
}: { action: Action } & Partial<ButtonProps>) {
  const { label, icon, tip, run } = action;
  return (
    <Tooltip text={tip ?? label} shortcut={shortcutOf(action)}>
      <Button
        label={label}
        icon={icon}
        disabled={!useIsEnabled(action)}
        onClick={() => run(false)}
        {...props}
      />
    </Tooltip>
  );
});

export function ActionItem({ action, showsTip }: { action: Action; showsTip?: boolean }) {
  const { label, icon, tip, run } = action;
  return (
    <MenuItem
      label={label}
      detail={showsTip ? tip : undefined}
      icon={icon}
      shortcut={shortcutOf(action)}
      disabled={!useIsEnabled(action)}
      onSelect={() => run(false)}
    />
  );
}
