import { messageOf } from '../../../common/message-of.ts';

/** The code for each format loads on first need, and each browser has its own words for when that fails. */
export function describeFailure(error: unknown): string {
  const cause = messageOf(error);
  return /dynamically imported module|module script|preload/i.test(cause)
    ? 'A part of the app could not be loaded. Check the connection, and reload the page; your scene is kept.'
    : cause;
}
