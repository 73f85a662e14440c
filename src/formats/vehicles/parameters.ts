import type { Scene } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { OptionName } from '../common/options.ts';
import { isFields } from '../containers/values.ts';

/** A scene's keys that describe its vehicle. */
export const VEHICLE_KEYS = [
  'turningRadius',
  'body',
  'clearance',
  'steeringLength',
  'forwardOnly',
  'reverseFactor',
  'cuspCost',
] as const;

type VehicleKey = (typeof VEHICLE_KEYS)[number];

/** As much as a file gives. */
export type VehicleSettings = Partial<Pick<Scene, VehicleKey>>;

/** A value in a ROS parameter file, and the names that lead to it. */
export interface Parameter {
  namespace: string[];
  key: string;
  value: unknown;
}

/** ROS reads `a.b: 1` and `a/b: 1` as it reads nested keys. */
export function parametersIn(documents: unknown[]): Parameter[] {
  const parameters: Parameter[] = [];
  const walk = (value: unknown, path: string[]): void => {
    if (isFields(value)) {
      for (const [key, child] of Object.entries(value))
        walk(child, [...path, ...key.split(/[./]/, 8).filter((name) => name && name !== 'ros__parameters')]);
    } else if (path.length > 0 && value !== null)
      parameters.push({ namespace: path.slice(0, -1), key: path[path.length - 1], value });
  };
  for (const document of documents) walk(document, []);
  return parameters;
}

/** The first of that name, in any namespace. */
export const valueIn = (parameters: Parameter[], name: string): unknown =>
  parameters.find(({ key }) => key === name)?.value;

export const within = (parameters: Parameter[], name: unknown): Parameter[] =>
  parameters.filter(({ namespace }) => namespace.some((part) => part === name));

/** `option` is what can stand in for the value. */
export const unreadable = (key: string, option: OptionName): ChoiceError =>
  new ChoiceError(option, `${key} is filled in at launch, or unreadable.`);

export function toNumber(value: unknown, key: string, option: OptionName): number {
  const number = /^\s*[-+.\de]+\s*$/i.test(typeof value === 'object' ? '' : String(value))
    ? Number(value)
    : NaN;
  if (!Number.isFinite(number)) throw unreadable(key, option);
  return number;
}

export function numberIn(parameters: Parameter[], key: string, option: OptionName): number | undefined {
  const value = valueIn(parameters, key);
  return value === undefined ? undefined : toNumber(value, key, option);
}

/** How to read each setting. One that the user has given is never read, so its faults do not count. */
export type Readers = { [Key in VehicleKey]?: () => VehicleSettings[Key] };
