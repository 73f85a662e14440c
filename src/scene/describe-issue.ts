import type * as z from 'zod/mini';
import { quoted } from '../common/quoted.ts';
import { nearestKey } from './nearest-key.ts';
import {
  bodySchema,
  circleSchema,
  commandSchema,
  missionSchema,
  originSchema,
  sceneSchema,
  solverSchema,
  waypointSchema,
  zoneSchema,
} from './schema.ts';
import { zoneName } from './zone-faults.ts';

const COMMAND_KEYS = Object.keys(commandSchema.shape);
const KEYS_WITHIN: Record<string, string[]> = {
  scene: Object.keys(sceneSchema.shape).filter((key) => key !== '$schema'),
  waypoints: Object.keys(waypointSchema.shape),
  commands: COMMAND_KEYS,
  mission: Object.keys(missionSchema.shape),
  before: COMMAND_KEYS,
  after: COMMAND_KEYS,
  body: Object.keys(bodySchema.shape),
  solver: Object.keys(solverSchema.shape),
  origin: Object.keys(originSchema.shape),
  obstacles: Object.keys(zoneSchema.shape),
  circle: Object.keys(circleSchema.shape),
};

const TYPE_NAMES: Record<string, string> = {
  number: 'a finite number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a pair of numbers, [x, y]',
  object: 'an object',
};

/** One sentence on what is wrong, and where. */
export function describeIssue(issue: z.core.$ZodIssue, scene: object = {}): string {
  const place = describePlace(issue.path, scene);
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [key] = issue.keys;
      const within = issue.path.findLast((step) => typeof step === 'string') ?? 'scene';
      const nearest = nearestKey(key, KEYS_WITHIN[within]);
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
      if (Array.isArray(issue.input))
        return `${place} ${issue.message}, but is a list of ${issue.input.length}.`;
      return `${place} ${issue.message}, but is ${describeValue(issue.input)}.`;
  }
}

/** The JSON path, and the waypoint or zone as people count them. */
function describePlace(path: PropertyKey[], scene: object): string {
  if (path.length === 0) return 'The scene';
  const jsonPath = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  const [list, index] = path;
  if (typeof index !== 'number' || list === 'boundary') return jsonPath.slice(1);
  if (list === 'waypoints') return `${jsonPath.slice(1)} (waypoint ${index + 1})`;
  const name = zoneName(scene, index);
  return `${jsonPath.slice(1)} (zone ${index + 1}${name ? `, ${name}` : ''})`;
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
