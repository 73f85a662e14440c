import * as z from 'zod/mini';
import { MAX_REVERSE_FACTOR } from '../cars/seam/vehicle.ts';
import { LIMITS } from './limits.ts';
import { type Mission, SCENE_VERSIONS, type Scene, type Waypoint } from './scene.ts';

function numberBetween(min: number, max: number): z.ZodMiniNumber<number> {
  const error = `must be from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}`;
  return z.number().check(z.gte(min, error), z.lte(max, error));
}

function optional<Field extends z.ZodMiniType>(field: Field, description: string): z.ZodMiniOptional<Field> {
  const schema = z.optional(field);
  // As a check, the description would be run for each waypoint.
  z.globalRegistry.add(schema, { description });
  return schema;
}

const tooLarge = `must be within ±${LIMITS.maxCoordinate.toExponential()}`;
const atMost = `must be at most ${LIMITS.maxCoordinate.toExponential()}`;
const coordinate = z
  .number()
  .check(z.gte(-LIMITS.maxCoordinate, tooLarge), z.lte(LIMITS.maxCoordinate, tooLarge));

const lengthFromZero = z.number().check(z.gte(0, 'must be 0 or more'), z.lte(LIMITS.maxCoordinate, atMost));
const pair = z.tuple([coordinate, coordinate], 'must be a pair of numbers, [x, y]');

function wholeNumberUpTo(max: number): z.ZodMiniNumber<number> {
  const error = `must be from 0 to ${max.toLocaleString('en')}`;
  return z.int().check(z.gte(0, error), z.lte(max, error));
}

export const commandSchema = z.strictObject({
  command: wholeNumberUpTo(65_535).check(z.describe("MAVLink's MAV_CMD.")),
  frame: wholeNumberUpTo(255).check(z.describe("MAVLink's MAV_FRAME.")),
  params: z
    .array(z.nullable(z.number()))
    .check(
      z.length(7, 'must have 7 entries'),
      z.describe("null is unset. A jump's first is the index of its target waypoint, from 0."),
    ),
});

const commands = z.array(commandSchema).check(z.maxLength(LIMITS.commands));

export const missionSchema = z.strictObject({
  before: optional(commands, 'The commands before the first waypoint.'),
  after: optional(
    commands,
    'The return home or the landing after the last waypoint, with all that follows it.',
  ),
  rally: optional(z.array(pair), 'Rally points, as [x, y].'),
  breachReturn: optional(pair, "The geofence's return point, as [x, y]."),
} satisfies Record<keyof Mission, unknown>);

export const waypointSchema = z.strictObject({
  x: coordinate,
  y: coordinate,
  headingDeg: optional(
    z.number(),
    'Centre of the wedge, counter-clockwise from +x. Alone, an exact heading.',
  ),
  fovDeg: optional(numberBetween(0, 360), 'Full width of the wedge.'),
  eitherWay: optional(z.boolean(), 'The opposite wedge is allowed too.'),
  name: optional(z.string(), 'A label.'),
  holdSeconds: optional(lengthFromZero, 'How long the vehicle waits there.'),
  commands: optional(commands, "The mission's items that follow it, and are no place to visit."),
} satisfies Record<keyof Waypoint, unknown>);

const sectorCount = `must be a whole number from 1 to ${LIMITS.maxSectors}`;
export const solverSchema = z
  .strictObject({
    k: optional(
      z.int(sectorCount).check(z.gte(1, sectorCount), z.lte(LIMITS.maxSectors, sectorCount)),
      'Sectors per wedge.',
    ),
    gap: optional(
      z.number().check(z.gte(LIMITS.minGap, `must be at least ${LIMITS.minGap} (0.0001%)`)),
      'Refine until length ≤ (1 + gap) × lower bound.',
    ),
  })
  .check(
    z.refine(
      ({ k, gap }) => (k === undefined) !== (gap === undefined),
      'needs either "k" or "gap", not both',
    ),
    z.meta({ minProperties: 1, maxProperties: 1 }),
  );

export const originSchema = z.strictObject({ lat: numberBetween(-90, 90), lon: numberBetween(-180, 180) });

const lengthAboveZero = z
  .number()
  .check(z.gt(0, 'must be greater than 0'), z.lte(LIMITS.maxCoordinate, atMost));

export const bodySchema = z
  .strictObject({
    front: lengthFromZero.check(z.describe('From the middle of the rear axle to the nose.')),
    rear: lengthFromZero.check(z.describe('From the middle of the rear axle to the tail.')),
    width: lengthAboveZero,
  })
  .check(
    z.refine(
      ({ front, rear }) => front + rear > 0,
      'has no length: "front" or "rear" must be greater than 0',
    ),
    z.meta({ not: { properties: { front: { const: 0 }, rear: { const: 0 } } } }),
  );

// Too few points get their message in `faultOf`, along with repeated ones.
const ring = z.array(pair).check(z.meta({ minItems: 3 }));

export const circleSchema = z.strictObject({
  x: coordinate,
  y: coordinate,
  radius: lengthAboveZero,
});

export const zoneSchema = z
  .strictObject({
    name: optional(z.string(), 'A label.'),
    polygon: optional(ring, 'The corners as [x, y], in either direction.'),
    holes: optional(z.array(ring), 'Free places inside the polygon.'),
    circle: z.optional(circleSchema),
  })
  .check(
    z.refine(({ polygon, circle }) => !polygon !== !circle, 'needs either "polygon" or "circle", not both'),
    z.refine(({ holes, circle }) => !(holes && circle), 'is a circle, which cannot have "holes"'),
    z.meta({
      anyOf: [
        { properties: { polygon: true, circle: false }, required: ['polygon'] },
        { properties: { circle: true, polygon: false, holes: false }, required: ['circle'] },
      ],
    }),
  );

export const sceneSchema = z.strictObject({
  $schema: optional(z.string(), 'Where an editor finds this schema. Ignored.'),
  format: z.optional(z.literal('wedgeway')),
  version: z.optional(z.literal(SCENE_VERSIONS)),
  name: optional(z.string(), 'A label.'),
  unit: optional(z.string(), 'A label for the unit of length.'),
  origin: optional(originSchema, 'Where x = y = 0 lies on the Earth. Lengths are then in metres.'),
  turningRadius: z
    .number()
    .check(
      z.gt(0, 'must be greater than 0'),
      z.gte(LIMITS.minRadius, `must be at least ${LIMITS.minRadius}`),
      z.lte(LIMITS.maxCoordinate, atMost),
    ),
  reverseFactor: optional(
    numberBetween(1, MAX_REVERSE_FACTOR),
    'One unit driven in reverse costs this many.',
  ),
  cuspCost: optional(lengthFromZero, 'The cost of one gear change, as a length.'),
  forwardOnly: optional(z.boolean(), 'The car cannot reverse. The two prices then have no effect.'),
  clearance: optional(lengthFromZero, 'The route stays this far from every zone and from the boundary.'),
  body: optional(bodySchema, 'A rectangle, round which the clearance is kept. Without it, a disk.'),
  steeringLength: optional(lengthFromZero, 'The distance driven while steering from straight to full lock.'),
  order: optional(z.enum(['given', 'best']), 'The route starts at the first waypoint in either order.'),
  closed: optional(z.boolean(), 'The route returns to its start, at the heading it left with.'),
  endAtLast: optional(z.boolean(), 'In the best order, an open route ends at the last waypoint listed.'),
  solver: z.optional(solverSchema),
  mission: optional(missionSchema, 'What a mission holds apart from its waypoints.'),
  boundary: optional(ring, 'The route stays inside.'),
  obstacles: optional(z.array(zoneSchema), 'Keep-out zones.'),
  waypoints: z.array(waypointSchema).check(z.maxLength(LIMITS.waypointsInGivenOrder)),
} satisfies Record<keyof Scene | '$schema', unknown>);
