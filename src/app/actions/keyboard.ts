import { usePointer } from '../state/pointer-store.ts';
import { amend, useSceneStore } from '../state/scene-store.ts';
import { type Action, isEnabled } from './action.ts';
import { ACTIONS } from './actions.ts';
import { nameOfKey, shortcutsOf } from './keys.ts';

export function listenToKeys(): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || !event.key || useSceneStore.getState().draft) return;
    if (belongsToControl(event)) return;
    if (event.key !== ' ') return runShortcut(event);
    // Space pans while it is held, so it plays only as it comes up, and only if it did not pan.
    event.preventDefault();
    if (usePointer.getState().space === 'up') usePointer.setState({ space: 'down' });
  });
  addEventListener('keyup', (event) => {
    if (event.key !== ' ') return;
    if (usePointer.getState().space === 'down') runShortcut(event);
    usePointer.setState({ space: 'up' });
  });
  addEventListener('blur', () => usePointer.setState({ space: 'up' }));
}

/** Where actions share a key, it runs the first that is enabled. */
function runShortcut(event: KeyboardEvent): void {
  const actions: Action[] = Object.values(ACTIONS);
  const action = shortcutsOf(event)
    .flatMap((shortcut) => actions.filter(({ keys }) => keys?.includes(shortcut)))
    .find(isEnabled);
  if (!action) return;
  event.preventDefault();
  // Like a drag, a key that is held down to move or turn is one undo step.
  if (event.repeat && action.group === 'Move and turn') amend(() => action.run(event.shiftKey));
  else action.run(event.shiftKey);
}

/** Whether the focused control has its own use for this key. */
function belongsToControl(event: KeyboardEvent): boolean {
  const { target, key, ctrlKey, metaKey } = event;
  if (!(target instanceof Element)) return false;
  if (target.closest('[role=dialog], [role=menu]')) return true;
  if (target.matches('input[type=text], textarea'))
    return !(ctrlKey || metaKey) || 'ACX'.includes(nameOfKey(event));
  if (key === ' ') return target.matches('button, select, summary, input:not([type=range])');
  if (key === 'Enter') return !target.matches('body, .canvas');
  return key.startsWith('Arrow') && target.matches('select, input[type=range], input[type=radio]');
}
