import { getSystemErrorMap } from 'node:util';
import { messageOf } from '../common/message-of.ts';
import { flagOf } from '../formats/common/flags.ts';
import type { Note } from '../formats/index.ts';
import { NoRouteError } from '../result/no-route-error.ts';
import { InputError } from '../scene/input-error.ts';

/** A user's text, made safe for one line of a terminal: nothing in it moves the cursor or turns the text. */
export function printable(text: string): string {
  const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, escaped);
}

/** Messages go to standard error, so that standard output holds only the answer. */
export function printMessage(kind: 'note' | 'warning' | 'error', message: string): void {
  process.stderr.write(`${kind}: ${printable(message)}\n`);
}

export function printNote(kind: 'note' | 'warning', { message, option }: Note): void {
  const flag = option && flagOf(option);
  printMessage(kind, flag && !message.includes(flag) ? `${message} (see ${flag})` : message);
}

export function describeFailure(error: unknown): string {
  if (error instanceof InputError || error instanceof NoRouteError) return error.message;
  return `Wedgeway failed unexpectedly: ${messageOf(error)}`;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The system's words for a failure, such as "permission denied", without Node's call and path. */
export function systemCause(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return codeOf(error) === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);
}
