import * as z from 'zod/mini';
import { LIMITS } from './limits.ts';
import { SCENE_VERSION } from './scene.ts';
import { sceneSchema } from './schema.ts';

/** The validator's rules as a JSON Schema, in the draft that editors know best. */
export function sceneJsonSchema(): object {
  const { $schema, ...rules } = z.toJSONSchema(sceneSchema, { target: 'draft-7' });
  return {
    $schema,
    title: `Wedgeway scene, version ${SCENE_VERSION}`,
    ...rules,
    // `validateScene` checks this limit itself, before the waypoints.
    anyOf: [
      { properties: { order: { const: 'given' } } },
      { properties: { waypoints: { type: 'array', maxItems: LIMITS.waypointsInBestOrder } } },
    ],
  };
}
