/**
 * The words that a cheapest path can have. docs/how-it-works/prices.md tells where they come from.
 *
 * L, R and S are a left arc, a right arc and a straight, each with its gear, and a dot is a free heading. `|` is
 * a cusp, and `!` a cusp turned the other way, which only a price can favour. A word also stands for its mirror
 * image. Any part may have no length.
 */

const wordsIn = (text: string): string[] => text.trim().split(/\s+/);

/**
 * These also stand for themselves read backwards. Three arcs may begin and end in either gear, and a small
 * letter is a middle arc of less than half a turn.
 */
export const BETWEEN_POSES = wordsIn(`
  L+S+L+ L+S+R+ L-S-L- L-S-R-
  L+S+L+|R- L+S+R+|L- L-|R+S+L+|R- L-|R+S+R+|L-
  L+|R-S-L- L+|R-S-R- L+|R-S-L-|R+ L+R+|L-S-L- L+R+|L-S-R-
  L+S+L+!R- L+S+R+!L-
  L+S+L+|R-|L+ L+S+R+|L-|R+ L+|R-|L+S+R+|L- L+|R-|L+S+R+|L-|R+
  L±R+L± L±R-L± L±r+L± L±r-L±
  L+R+|L-R- L-|R+L+|R- L+|R-L-|R+ L+R+L+|R-
  L+R+|L-|R+ L+|R-|L+R+|L- L+|R-|L+R+|L-|R+
`);

export const TO_A_FREE_END = wordsIn(`
  L+S+. L-S-. L-|R+S+. L+|R-S-. L-!R+S+. L+|R-|L+S+. L+R+|L-S-.
  L+R+. L-R-. L+|R-. L-|R+. L-!R+. L+R+|L-. L-R-|L+. L-|R+L+. L+|R-|L+.
`);

export const BETWEEN_FREE_ENDS = wordsIn(`
  .S+. .S-. .L+. .L-.
`);
