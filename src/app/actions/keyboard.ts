import { sceneHistory, useSceneStore } from '../state/scene-store.ts';
import { type Action, isEnabled } from './action.ts';
import { ACTIONS } from './actions.ts';
import { shortcutsOf } from './keys.ts';

export function listenToKeys(): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || !event.key || useSceneStore.getState().draft) return;
    const actions: Action[] = Object.values(ACTIONS);
    const [action] = shortcutsOf(event).flatMap((shortcut) =>
      actions.filter(({ keys }) => keys?.includes(shortcut)),
    );
    if (!action || belongsToControl(event) || !isEnabled(action)) return;
    event.preventDefault();
    // Like a drag, a key that is held down to move or turn is one undo step.
    const { pause, resume } = sceneHistory.getState();
    if (event.repeat && action.group === 'Move and turn') pause();
    action.run(event.shiftKey);
    resume();
  });
}

/** Whether the focused control has its own use for this key. */
function belongsToControl({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('[role=dialog], [role=menu]')) return true;
  if (target.matches('input[type=text], textarea')) return !(ctrlKey || metaKey) || key.toUpperCase() === 'A';
  if (key === ' ') return target.matches('button, select, summary, input:not([type=range])');
  return key.startsWith('Arrow') && target.matches('select, input[type=range], input[type=radio]');
}
