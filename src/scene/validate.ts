import type * as z from 'zod/mini';
import type { Zone } from '../zones/zone.ts';
import { describeIssue } from './describe-issue.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { DEFAULT_GAP, SCENE_VERSION, type ValidScene } from './scene.ts';
import { sceneSchema, type zoneSchema } from './schema.ts';
import { refuseBadZones, refuseTooManyVertices } from './zone-faults.ts';

/** Checks a value and returns a copy with the defaults spelled out. Throws an `InputError` otherwise. */
export function validateScene(value: unknown): ValidScene {
  if (typeof value === 'object' && value !== null) {
    // These come first: a newer version may have keys we do not know, and a huge list is slow to check.
    refuseNewerVersion(value);
    refuseTooManyVertices(value);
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
  const { name, unit, origin, turningRadius, order, closed, endAtLast, solver, waypoints } = parsed.data;
  const { reverseFactor = 1, cuspCost, forwardOnly, clearance, boundary, obstacles = [] } = parsed.data;
  // Defaults are left out, so that a scene which uses none of these stays readable as version 1.
  const vehicle = {
    ...(reverseFactor > 1 && { reverseFactor }),
    ...(cuspCost ? { cuspCost } : {}),
    ...(forwardOnly && { forwardOnly }),
    ...(clearance ? { clearance } : {}),
  };
  const site = {
    ...(boundary && { boundary }),
    ...(obstacles.length > 0 && { obstacles: obstacles.map(zoneOf) }),
  };
  refuseBadZones(site);
  return {
    format: 'wedgeway',
    version: Object.keys({ ...vehicle, ...site }).length > 0 ? SCENE_VERSION : 1,
    ...(name !== undefined && { name }),
    ...(unit !== undefined && { unit }),
    ...(origin && { origin }),
    turningRadius,
    ...vehicle,
    order: order ?? 'given',
    closed: closed ?? false,
    ...(endAtLast !== undefined && { endAtLast }),
    solver: solver?.k === undefined ? { gap: solver?.gap ?? DEFAULT_GAP } : { k: solver.k },
    ...site,
    waypoints,
  };
}

function zoneOf({ name, polygon = [], holes = [], circle }: z.output<typeof zoneSchema>): Zone {
  const shape = circle ? { circle } : { polygon, ...(holes.length > 0 && { holes }) };
  return { ...(name !== undefined && { name }), ...shape };
}

export function refuseTooManyWaypoints(count: number, order: ValidScene['order']): void {
  const limit = order === 'best' ? LIMITS.waypointsInBestOrder : LIMITS.waypointsInGivenOrder;
  if (count > limit) {
    const [found, allowed] = [count, limit].map((number) => number.toLocaleString('en'));
    throw new InputError(`There are ${found} waypoints, and the limit is ${allowed} in the ${order} order.`);
  }
}

function refuseNewerVersion(value: object): void {
  if ('version' in value && typeof value.version === 'number' && value.version > SCENE_VERSION) {
    throw new InputError(
      `The scene has version ${value.version}, which is newer than this Wedgeway reads (version ${SCENE_VERSION}). Update Wedgeway to open it.`,
    );
  }
}
