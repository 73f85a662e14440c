import { messageOf } from '../../common/message-of.ts';
import { quoted } from '../../common/quoted.ts';

const withoutBytes = (_: string, value: unknown): unknown => (ArrayBuffer.isView(value) ? '…' : value);

/** Any value of a user's, as `quoted` shows text. */
export function quote(value: unknown): string {
  return quoted(typeof value === 'object' ? JSON.stringify(value, withoutBytes) : String(value));
}

/** "a, b and c", cut short where there are many. */
export function listed(items: readonly string[], joint: 'and' | 'or' = 'and'): string {
  const shown = items.length > 8 ? [...items.slice(0, 6), `${items.length - 6} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1)}`;
}

/** A parser's own message, as the end of one of our sentences. */
export function causeOf(error: unknown): string {
  return messageOf(error).slice(0, 120).replace(/\.$/, '');
}
