import { refuseTooManyCommands } from '../../scene/commands.ts';
import type { SceneVersion, ValidScene } from '../../scene/scene.ts';
import { WAYPOINT_ROWS } from '../../scene/settings.ts';
import { refuseTooManyWaypoints, validateScene } from '../../scene/validate.ts';
import { refuseTooManyVertices } from '../../scene/zone-faults.ts';
import { hasZones, type Zone } from '../../zones/zone.ts';

// What an edit leaves is saved, and must pass `validateScene` to open again. That is slow for a large site, so it is
// given only the parts that are new.

/** It stands for the scene's own zones, among which the vehicle has tighter limits. */
const SOME_ZONE: Zone = { circle: { x: 0, y: 0, radius: 1 } };

/** Checks the settings and the counts, quickly enough for each move of a drag. Returns the settings as they are written. */
export function checkSettings(scene: ValidScene): Omit<ValidScene, 'waypoints'> {
  refuseTooManyWaypoints(scene.waypoints.length, scene.order);
  refuseTooManyCommands(scene);
  const bare = { boundary: undefined, obstacles: hasZones(scene) ? [SOME_ZONE] : undefined, waypoints: [] };
  const { waypoints, obstacles, ...settings } = validateScene({ ...scene, ...bare });
  return settings;
}

/** As `validateScene` would write it, or refuse it. The lists stay the same objects, since the selection follows those. */
export function checkEdit(before: ValidScene, edited: ValidScene): ValidScene {
  const settings = checkSettings(edited);
  checkNewParts(before, edited);
  const { waypoints, boundary, obstacles } = edited;
  const site = { ...(boundary && { boundary }), ...(obstacles?.length ? { obstacles } : {}) };
  const needed = WAYPOINT_ROWS.filter(([key]) => waypoints.some((waypoint) => waypoint[key] !== undefined));
  const version = Math.max(settings.version, ...needed.map(([, { since }]) => since));
  return { ...settings, version: version as SceneVersion, ...site, waypoints };
}

function checkNewParts(before: ValidScene, edited: ValidScene): void {
  refuseTooManyVertices(edited);
  try {
    validateScene({
      turningRadius: edited.turningRadius,
      waypoints: newIn(edited.waypoints, before.waypoints),
      obstacles: newIn(edited.obstacles, before.obstacles),
      boundary: edited.boundary === before.boundary ? undefined : edited.boundary,
    });
  } catch {
    // Its message numbers the part as the whole scene does.
    validateScene(edited);
  }
}

function newIn<Part>(parts: readonly Part[] = [], earlier: readonly Part[] = []): Part[] {
  const known = new Set(earlier);
  return parts.filter((part) => !known.has(part));
}
