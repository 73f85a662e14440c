import { isMac } from '../state/platform.ts';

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

/** On a layout with other letters, such as Cyrillic or Thai, a key goes by the Latin letter in its place. */
export function nameOfKey({ key, code }: KeyboardEvent): string {
  if (key === ' ') return 'Space';
  const isOtherLetter = /^[\p{L}\p{M}]+$/u.test(key) && !/^[a-z]+$/i.test(key);
  if (isOtherLetter && /^Key[A-Z]$/.test(code)) return code.slice(3);
  return key.length === 1 ? key.toUpperCase() : key;
}

/** The ways to write a key press as a shortcut: with Shift if it is held, and then without. */
export function shortcutsOf(event: KeyboardEvent): string[] {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  const name = nameOfKey(event);
  const modifiers = `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}`;
  if (!shiftKey) return [modifiers + name];
  // With Mod, Shift makes another shortcut altogether, and most of those are the browser's.
  return [`${modifiers}Shift+${name}`, ...(ctrlKey || metaKey ? [] : [modifiers + name])];
}
