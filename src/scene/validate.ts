import { formatNumber, withUnit } from '../common/format-number.ts';
import { reachOf } from '../geometry/body.ts';
import { hasZones } from '../zones/zone.ts';
import { refuseTooManyCommands } from './commands.ts';
import { describeIssue } from './describe-issue.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { SCENE_VERSION, type ValidScene, type Waypoint } from './scene.ts';
import { sceneSchema } from './schema.ts';
import { SCENE_ROWS, type SettingKey, WAYPOINT_ROWS } from './settings.ts';
import { refuseBadZones, refuseTooManyVertices } from './zone-faults.ts';

/** Checks a value and returns a copy with the defaults spelled out. Throws an `InputError` otherwise. */
export function validateScene(value: unknown): ValidScene {
  if (typeof value === 'object' && value !== null) {
    // These come first: a newer version may have keys we do not know, and a huge list is slow to check.
    refuseNewerVersion(value);
    refuseTooManyVertices(value);
    refuseTooManyCommands(value);
    if ('waypoints' in value && Array.isArray(value.waypoints)) {
      refuseTooManyWaypoints(
        value.waypoints.length,
        'order' in value && value.order === 'best' ? 'best' : 'given',
      );
    }
  }
  const parsed = sceneSchema.safeParse(value, { reportInput: true });
  if (!parsed.success) {
    // A misspelt key is the cause of the "missing" one beside it.
    const { issues } = parsed.error;
    const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
    throw new InputError(describeIssue(issue, value ?? {}));
  }
  const scene = asWritten(parsed.data);
  refuseBadZones(scene);
  refuseLongBody(scene);
  return scene;
}

/** With each key in its place and its one form, at the lowest version that holds them all. */
function asWritten(given: Partial<Record<SettingKey, unknown>>): ValidScene {
  const scene: Record<string, unknown> = { format: 'wedgeway', version: 1 };
  let version = 1;
  for (const [key, { since, byDefault, isSpelledOut, tidied }] of SCENE_ROWS) {
    const untidy = given[key] ?? byDefault;
    if (untidy === undefined) continue;
    const value = tidied ? tidied(untidy) : untidy;
    if (!isSpelledOut && isDefault(value, byDefault)) continue;
    scene[key] = value;
    version = Math.max(version, since);
  }
  const waypoints = scene.waypoints as Waypoint[];
  for (const [key, { since, byDefault }] of WAYPOINT_ROWS.filter(([, row]) => row.since > 1)) {
    for (const waypoint of waypoints) {
      if (!(key in waypoint)) continue;
      if (waypoint[key] === undefined || isDefault(waypoint[key], byDefault)) delete waypoint[key];
      else version = Math.max(version, since);
    }
  }
  // The schema has checked each value, and the table has a row for each key.
  return { ...scene, version } as ValidScene;
}

const isEmpty = (value: unknown): boolean =>
  typeof value === 'object' && Object.keys(value ?? {}).length === 0;

const isDefault = (value: unknown, byDefault: unknown): boolean =>
  value === byDefault || (isEmpty(byDefault) && isEmpty(value));

export function refuseTooManyWaypoints(count: number, order: ValidScene['order']): void {
  const limit = order === 'best' ? LIMITS.waypointsInBestOrder : LIMITS.waypointsInGivenOrder;
  if (count > limit) {
    const [found, allowed] = [count, limit].map((number) => number.toLocaleString('en'));
    throw new InputError(`There are ${found} waypoints, and the limit is ${allowed} in the ${order} order.`);
  }
}

function refuseLongBody(scene: ValidScene): void {
  const { body, turningRadius, unit } = scene;
  const least = body && hasZones(scene) ? reachOf(body) / LIMITS.bodyReach : 0;
  if (turningRadius >= least) return;
  throw new InputError(
    `Among zones, a body may reach at most ${LIMITS.bodyReach} turning radii from its rear axle. This one needs a radius of ${withUnit(formatNumber(least, 3, 'ceil'), unit)} or more.`,
  );
}

function refuseNewerVersion(value: object): void {
  if ('version' in value && typeof value.version === 'number' && value.version > SCENE_VERSION) {
    throw new InputError(
      `The scene has version ${value.version}, which is newer than this Wedgeway reads (version ${SCENE_VERSION}). Update Wedgeway to open it.`,
    );
  }
}
