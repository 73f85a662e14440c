import type { Origin } from '../../scene/scene.ts';

/** What a mission held besides its places. It is plain data, so that it can be kept beside a scene. */
export interface Dropped {
  /** Each as a phrase: "30 s (line 4)". */
  holds: string[];
  /** Each as a phrase: "DO_SPRAYER 216 (line 5 and line 7)". */
  commands: string[];
  home?: Origin;
  hasGeofence?: boolean;
}
