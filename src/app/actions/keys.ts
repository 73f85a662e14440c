const isMac = /Mac|iPhone|iPad/.test(navigator.platform);

const KEY_CAPS: Record<string, string> = {
  Mod: isMac ? '⌘' : 'Ctrl',
  Alt: isMac ? '⌥' : 'Alt',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  Delete: 'Del',
  Backspace: '⌫',
};

/** A shortcut as it is printed on the keys. */
export function keyCaps(shortcut: string): string {
  return shortcut
    .split(/\+(?=.)/)
    .map((key) => KEY_CAPS[key] ?? key)
    .join(' ');
}

/** The ways to write a key press as a shortcut: with Shift if it is held, and then without. */
export function shortcutsOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string[] {
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
  const modifiers = `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}`;
  if (!shiftKey) return [modifiers + name];
  // With Mod, Shift makes another shortcut altogether, and most of those are the browser's.
  return [`${modifiers}Shift+${name}`, ...(ctrlKey || metaKey ? [] : [modifiers + name])];
}
