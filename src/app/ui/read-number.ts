export interface NumberRule {
  min?: number;
  max?: number;
  /** A unit that may follow the number. `°` also allows "deg". */
  unit?: string;
  /** Why a number within the range will not do. */
  problemOf?: (value: number) => string | undefined;
}

export type Reading<Value> = { value: Value } | { problem: string };

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a number as people type it: `12,5`, `90°`, `−3`, `1 200.5`. What could mean two numbers is refused. */
export function readNumber(
  typed: string,
  { min = -Infinity, max = Infinity, unit, problemOf }: NumberRule,
): Reading<number> {
  let text = typed.trim().replace(/[−–]/g, '-');
  if (unit === '°') text = text.replace(/\s*(°|º|deg(rees?)?)$/i, '');
  else if (unit && /^\D/.test(unit) && text.endsWith(unit)) text = text.slice(0, -unit.length).trim();
  if (text === '') return { problem: 'Enter a number.' };
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    return {
      problem: `Write ${text.replace(',', '')} or ${text.replace(',', '.')}: the comma could mean either.`,
    };
  }

  const plain = withoutGrouping(text).replace(',', '.');
  if (!DECIMAL.test(plain)) return { problem: 'That is not a number.' };
  const value = Number(plain) + 0;
  if (!Number.isFinite(value)) return { problem: 'That number is too large.' };
  if (value <= 0 && min > 0 && min < 1) return { problem: 'Must be greater than 0.' };
  if (value < min) return { problem: `Must be at least ${spell(min)}.` };
  if (value > max) return { problem: `Must be at most ${spell(max)}.` };
  const problem = problemOf?.(value);
  return problem ? { problem } : { value };
}

/** Drops the marks between thousands, where they can be nothing else. */
function withoutGrouping(text: string): string {
  if (/^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/.test(text) && !/^[+-]?0/.test(text)) return text.replaceAll(',', '');
  if (/^[+-]?\d{1,3}(\.\d{3})+,\d*$/.test(text)) return text.replaceAll('.', '');
  return /^[+-]?\d{1,3}(\s\d{3})+([.,]\d*)?$/.test(text) ? text.replace(/\s/g, '') : text;
}

const spell = (limit: number): string => (Math.abs(limit) >= 1e12 ? limit.toExponential() : String(limit));
