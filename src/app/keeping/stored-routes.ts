import * as z from 'zod/mini';
import type { ValidScene } from '../../scene/scene.ts';
import type { KeptLeg, KeptRoute } from '../../solver/kept/kept.ts';
import type { Remembered } from '../../worker/keeping-legs.ts';

// A scene's best route lies beside its record, as its backdrop does, so finding a better one is no edit.
// Only its shape is checked here. The solver tests each leg before it is driven.

export const ROUTE_PREFIX = 'wedgeway:route:';
/** In characters. A longer route would take the room of many scenes. */
const LONGEST_STORED = 300_000;

const legs = z.array(
  z.object({
    from: z.int(),
    to: z.int(),
    start: z.object({ x: z.number(), y: z.number(), headingDeg: z.number() }),
    segments: z.array(
      z.object({
        steer: z.enum(['left', 'right', 'straight']),
        gear: z.enum(['forward', 'reverse']),
        length: z.number(),
        curvature: z.optional(z.tuple([z.number(), z.number()])),
      }),
    ),
  }),
);
const routeSchema = z.object({ legs, sharpLegs: z.optional(legs) });

export function routeToStore({ legs, sharpLegs }: KeptRoute): KeptRoute {
  const bare = ({ from, to, start, segments }: KeptLeg): KeptLeg => ({ from, to, start, segments });
  return { legs: legs.map(bare), sharpLegs: sharpLegs?.map(bare) };
}

/** A route that cannot be read is no reason to set the scene aside. */
export function storedRoute(stored: unknown, scene: ValidScene): Remembered | undefined {
  const { data } = routeSchema.safeParse(stored);
  if (!data) return undefined;
  const visited = new Set(data.legs.flatMap(({ from, to }) => [from, to]));
  return { ...data, scene, order: [...visited].filter((index) => index in scene.waypoints) };
}

export function readRoute(record: string, scene: ValidScene): Remembered | undefined {
  try {
    return storedRoute(JSON.parse(localStorage.getItem(ROUTE_PREFIX + record) ?? ''), scene);
  } catch {
    return undefined;
  }
}

export function writeRoute(record: string, route?: KeptRoute): void {
  const text = route && JSON.stringify(routeToStore(route));
  try {
    localStorage.removeItem(ROUTE_PREFIX + record);
    if (text && text.length <= LONGEST_STORED) localStorage.setItem(ROUTE_PREFIX + record, text);
  } catch {
    // It can be found again, so storage that is full or blocked needs no word.
  }
}
