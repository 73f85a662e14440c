import { FAILSAFE_SCHEMA, loadAll, mapTag, mergeTag, nullCoreTag, YAMLException } from 'js-yaml';
import { InputError } from '../../scene/input-error.ts';
import { LIMITS } from '../../scene/limits.ts';
import { causeOf } from '../common/wording.ts';
import { isFields, MAX_VALUES, refuseTooManyValues } from './values.ts';

const MAX_DEPTH = 64;
/** Keeps the text that is indented afresh from growing vast. */
const MAX_INDENT = 40;

/** An object would sort keys that are whole numbers. With a space after them, they keep the file's order. */
const unsorted = (key: unknown): unknown => (typeof key === 'string' && /^\d+$/.test(key) ? `${key} ` : key);
const orderedMapTag: typeof mapTag = {
  ...mapTag,
  addPair: (map, key, value) => mapTag.addPair(map, unsorted(key), value),
  has: (map, key) => mapTag.has(map, unsorted(key)),
};

/** Scalars stay text, so that a name such as 007 or no is kept as typed. */
const SCHEMA = FAILSAFE_SCHEMA.withTags(nullCoreTag, mergeTag, orderedMapTag);

/** Told of the first key that is repeated, by its line from 1. */
type OnRepeat = (line: number) => void;

/** Each document of a YAML stream that is not empty. A repeated key is refused, or with `onRepeat` the last counts. */
export function parseYaml(text: string, onRepeat?: OnRepeat): unknown[] {
  refuseTooManyValues(text, /[,[]|[-:?]\s/g);
  const documents = parse(text, onRepeat).filter((document) => document !== null);
  refuseRunawayAliases(documents);
  return documents;
}

function parse(text: string, onRepeat?: OnRepeat, allowsRepeats = false): unknown[] {
  try {
    // No-break spaces come with text copied from a web page, and would join a key to its value.
    return loadLeniently(text.replaceAll('\u00a0', ' '), allowsRepeats);
  } catch (error) {
    const mark = error instanceof YAMLException ? error.mark : undefined;
    if (onRepeat && mark && /duplicated mapping key/.test(String(error))) {
      onRepeat(mark.line + 1);
      return parse(text, undefined, true);
    }
    const place = mark ? ` at line ${mark.line + 1}, column ${mark.column + 1}` : '';
    throw new InputError(
      `Invalid YAML${place}: ${causeOf(error instanceof YAMLException ? error.reason : error)}.`,
    );
  }
}

/** PyYAML and yaml-cpp take any indentation between brackets, so ROS users' files have any. */
function loadLeniently(text: string, allowsRepeats: boolean): unknown[] {
  const options = { schema: SCHEMA, maxDepth: MAX_DEPTH, maxTotalMergeKeys: MAX_VALUES, json: allowsRepeats };
  try {
    return loadAll(text, options);
  } catch (error) {
    const indented =
      error instanceof YAMLException && /indentation/.test(error.reason) && withBracketsIndented(text);
    if (!indented) throw error;
    return loadAll(indented, options);
  }
}

/** Undefined where a bracket stays open, which is then the fault to report. */
function withBracketsIndented(text: string): string | undefined {
  let [depth, indent] = [0, 0];
  const lines = text.split('\n').map((line) => {
    const code = line.replace(/(?<=^|[\s[{,:])("[^"]*"|'[^']*')|(?<=^|\s)#.*/g, '');
    const isInside = depth > 0;
    const start = isInside ? 0 : code.search(/[[{](?<=(?:^ *|[:-] +|[&!]\S{1,100} ).)/);
    if (start < 0) return line;
    if (!isInside) indent = Math.min(line.search(/[^\s-]/) + 1, MAX_INDENT);
    for (const mark of code.slice(start)) depth += '[{'.includes(mark) ? 1 : ']}'.includes(mark) ? -1 : 0;
    depth = Math.max(depth, 0);
    return isInside && code.trim() ? ' '.repeat(Math.max(0, indent - line.search(/[^ ]/))) + line : line;
  });
  return depth === 0 ? lines.join('\n') : undefined;
}

/** The parser shares what an alias names, so a small file can stand for a vast or endless tree. */
function refuseRunawayAliases(documents: unknown[]): void {
  let [count, length] = [0, 0];
  const walk = (value: unknown, depth: number): void => {
    if (typeof value === 'string') length += value.length;
    if (++count > 2 * MAX_VALUES || length > LIMITS.fileBytes || depth > 2 * MAX_DEPTH) {
      throw new InputError(`Its aliases expand past the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
    }
    if (typeof value !== 'object' || value === null) return;
    if (!Array.isArray(value)) for (const key of Object.keys(value)) length += key.length;
    for (const child of Object.values(value)) walk(child, depth + 1);
  };
  walk(documents, 0);
}

/** Whether a document describes a ROS occupancy map. */
export const isMapYaml = (document: unknown): boolean =>
  isFields(document) && 'image' in document && ('resolution' in document || 'origin' in document);
