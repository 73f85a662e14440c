import type * as z from 'zod/mini';
import { nearestKey } from './nearest-key.ts';
import { originSchema, sceneSchema, solverSchema, waypointSchema } from './schema.ts';

const KEYS_WITHIN: Record<string, string[]> = {
  scene: Object.keys(sceneSchema.shape).filter((key) => key !== '$schema'),
  waypoints: Object.keys(waypointSchema.shape),
  solver: Object.keys(solverSchema.shape),
  origin: Object.keys(originSchema.shape),
};

const TYPE_NAMES: Record<string, string> = {
  number: 'a finite number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

/** One sentence on what is wrong, and where. */
export function describeIssue(issue: z.core.$ZodIssue): string {
  const place = describePlace(issue.path);
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [key] = issue.keys;
      const nearest = nearestKey(key, KEYS_WITHIN[String(issue.path[0] ?? 'scene')]);
      return `${place} has an unknown key ${describeValue(key)}. Did you mean "${nearest}"?`;
    }
    case 'invalid_type':
      if (issue.input === undefined) return `${place} is missing.`;
      return `${place} must be ${TYPE_NAMES[issue.expected]}, but is ${describeValue(issue.input)}.`;
    case 'invalid_value':
      return `${place} must be ${issue.values.map(describeValue).join(' or ')}, but is ${describeValue(issue.input)}.`;
    case 'custom':
      return `${place} ${issue.message}.`;
    default:
      return `${place} ${issue.message}, but is ${describeValue(issue.input)}.`;
  }
}

/** The JSON path, and the waypoint as people count them. */
function describePlace(path: PropertyKey[]): string {
  if (path.length === 0) return 'The scene';
  const jsonPath = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  return jsonPath.slice(1) + (typeof path[1] === 'number' ? ` (waypoint ${path[1] + 1})` : '');
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
