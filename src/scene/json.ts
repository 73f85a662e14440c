import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from './input-error.ts';

const MAX_DEPTH = 64;
/** The scanner builds a run of spaces one by one, at some 30 bytes each. */
const LONG_BLANK = /(?<![ \t])[ \t]{1000}[ \t]*/g;

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value (numbers must be finite, and text needs double quotes)',
  InvalidCommentToken: 'JSON has no comments',
  PropertyNameExpected: 'a key in double quotes is expected (is there a comma too many?)',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end',
  UnexpectedEndOfString: 'a closing quote is missing',
};

/**
 * `JSON.parse`, with errors that give the line and the cause on every engine. It also refuses what
 * `JSON.parse` lets through: a repeated key, which would lose a value, and runaway nesting.
 */
export function parseJson(textWithMark: string): unknown {
  const text = textWithMark.replace(/^\uFEFF/, '');
  try {
    const keyCount = keysInText(text);
    const value: unknown = keyCount === undefined ? undefined : JSON.parse(text);
    if (keysIn(value) === keyCount) return value;
  } catch {
    // The scanner, which is far slower, finds the place.
  }
  refuseFault(text);
  return JSON.parse(text);
}

/** Undefined where it is nested too deep. */
function keysInText(text: string): number | undefined {
  let count = 0;
  for (let at = 0, depth = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    } else if (mark === ':') count++;
    else if (mark === ']' || mark === '}') depth--;
    else if ((mark === '[' || mark === '{') && ++depth > MAX_DEPTH) return undefined;
  }
  return count;
}

function keysIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let count = children === value ? 0 : children.length;
  for (const child of children) count += keysIn(child);
  return count;
}

function refuseFault(text: string): void {
  const refuse = (cause: string, line: number, column: number): never => {
    throw new InputError(`Invalid JSON at line ${line + 1}, column ${column + 1}: ${cause}.`);
  };
  const keysByDepth: Set<string>[] = [];
  let depth = 0;
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (++depth > MAX_DEPTH)
      refuse(`it is nested deeper than the limit of ${MAX_DEPTH} levels`, line, column);
  };
  visit(
    text.replace(LONG_BLANK, ' '),
    {
      onArrayBegin: enter,
      onObjectBegin(offset, length, line, column) {
        enter(offset, length, line, column);
        keysByDepth[depth] = new Set();
      },
      onArrayEnd: () => depth--,
      onObjectEnd: () => depth--,
      onObjectProperty(key, _offset, _length, line, column) {
        if (keysByDepth[depth].has(key))
          refuse(`the key ${JSON.stringify(key.slice(0, 40))} is repeated`, line, column);
        keysByDepth[depth].add(key);
      },
      onError(code: ParseErrorCode, _offset, _length, line, column) {
        refuse(CAUSES[printParseErrorCode(code)] ?? 'a number or a piece of text is malformed', line, column);
      },
    },
    { disallowComments: true },
  );
}
