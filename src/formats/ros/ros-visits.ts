import { InputError } from '../../scene/input-error.ts';
import { quote } from '../common/wording.ts';
import { isFields } from '../containers/values.ts';
import { type Entry, isNumber, isPoseLike } from './ros-pose.ts';

// A file may define its poses by name, and list the names to visit apart from them.

const MAX_DEPTH = 6;
const MAX_LISTS = 100;
const ORDER_KEY = /(order|sequence|route|patrol|tour|visits?|mission|path|points|goals|stops|names)$/i;

/** A list of plain values, outside any pose. */
export interface PlainList {
  path: string;
  values: string[];
}

export const isListOfNames = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every((name) => typeof name === 'string' && !isNumber(name));

export function findPlainLists(value: unknown, path = '', found: PlainList[] = [], depth = 0): PlainList[] {
  if (!isFields(value) || depth > MAX_DEPTH || (depth > 0 && isPoseLike(value))) return found;
  for (const [key, child] of Object.entries(value)) {
    const place = (path ? `${path}.${key}` : key).trim();
    if (!Array.isArray(child)) findPlainLists(child, place, found, depth + 1);
    else if (
      found.length < MAX_LISTS &&
      child.length > 0 &&
      child.every((item) => typeof item !== 'object')
    ) {
      // Bare numbers are a pose or a setting, unless their key says that they are an order.
      if (!child.some(isNumber) || /(order|sequence|patrol)$/i.test(key))
        found.push({ path: place, values: child.map((item) => String(item).trim()) });
    }
  }
  return found;
}

/** The poses of one list, by their names. */
export class NamedPoses {
  private readonly byName = new Map<string, Entry>();

  constructor(entries: Entry[]) {
    for (const entry of entries) {
      const { key, value } = entry;
      const own = isFields(value) ? (value.name ?? value.label ?? value.id) : undefined;
      const name = key ?? (typeof own === 'object' ? undefined : own);
      if (name !== undefined) this.byName.set(String(name).trim(), entry);
    }
  }

  areNamedIn({ values }: PlainList): boolean {
    return 2 * values.filter((name) => this.byName.has(name)).length >= values.length;
  }

  /** A list such as `chargers: [dock]` names poses too, but is not the route. */
  areOrderedBy({ path, values }: PlainList): boolean {
    const named = new Set(values);
    return ORDER_KEY.test(path) || [...this.byName.keys()].every((name) => named.has(name));
  }

  inOrderOf({ path, values }: PlainList): Entry[] {
    return values.map((name, index) => {
      const entry = this.byName.get(name);
      if (!entry) throw new InputError(`${path}[${index}]: no pose is called ${quote(name)}.`);
      return entry;
    });
  }
}
