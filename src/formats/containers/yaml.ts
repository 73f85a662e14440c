import { FAILSAFE_SCHEMA, loadAll, mergeTag, nullCoreTag, YAMLException } from 'js-yaml';
import { InputError } from '../../scene/input-error.ts';
import { causeOf } from '../wording.ts';

const MAX_DEPTH = 64;
/** A path of 10,000 poses has about 170,000. */
const MAX_VALUES = 1_000_000;

/** Scalars stay text, so that a name such as 007 or no is kept as typed. */
const SCHEMA = FAILSAFE_SCHEMA.withTags(nullCoreTag, mergeTag);

/** Each document of a YAML stream that is not empty. */
export function parseYaml(text: string): unknown[] {
  refuseTooManyValues(text);
  const documents = parse(text).filter((document) => document !== null);
  refuseRunawayAliases(documents);
  return documents;
}

function parse(text: string): unknown[] {
  try {
    // No-break spaces come with text copied from a web page, and would join a key to its value.
    const plain = text.replaceAll('\u00a0', ' ');
    return loadAll(plain, { schema: SCHEMA, maxDepth: MAX_DEPTH, maxTotalMergeKeys: MAX_VALUES });
  } catch (error) {
    const mark = error instanceof YAMLException ? error.mark : undefined;
    const place = mark ? ` at line ${mark.line + 1}, column ${mark.column + 1}` : '';
    throw new InputError(
      `Invalid YAML${place}: ${causeOf(error instanceof YAMLException ? error.reason : error)}.`,
    );
  }
}

/** Counts the marks that start a value, before the parser spends memory on them. */
function refuseTooManyValues(text: string): void {
  const marks = /[,[]|[-:?]\s/g;
  for (let count = 1; marks.test(text); count++) {
    if (count > MAX_VALUES) {
      throw new InputError(`The YAML has more than the limit of ${MAX_VALUES.toLocaleString('en')} values.`);
    }
  }
}

/** The parser shares what an alias names, so a small file can stand for a vast or endless tree. */
function refuseRunawayAliases(documents: unknown[]): void {
  let count = 0;
  const walk = (value: unknown, depth: number): void => {
    if (++count > 2 * MAX_VALUES || depth > 2 * MAX_DEPTH) {
      throw new InputError(
        `The YAML's aliases expand past the limit of ${MAX_VALUES.toLocaleString('en')} values.`,
      );
    }
    if (typeof value === 'object' && value !== null) {
      for (const child of Object.values(value)) walk(child, depth + 1);
    }
  };
  walk(documents, 0);
}
