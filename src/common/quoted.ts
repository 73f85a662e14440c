/** A user's text within a message: short, on one line, and plainly theirs. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
