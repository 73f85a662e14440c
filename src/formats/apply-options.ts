import { countOf } from '../common/format-number.ts';
import { InputError } from '../scene/input-error.ts';
import type { Origin, ValidScene } from '../scene/scene.ts';
import { SETTING_OPTIONS, scaled } from '../scene/settings.ts';
import { validateScene } from '../scene/validate.ts';
import { ChoiceError } from './common/choice-error.ts';
import type { Reading } from './common/reading.ts';
import { quote } from './common/wording.ts';
import { isFields } from './containers/values.ts';
import { metresIn, metresPerUnit } from './measures/units.ts';

/** Lets the user's options override what the file gave, and checks the outcome. */
export function applyOptions(draft: unknown, reading: Reading): ValidScene {
  if (!isFields(draft)) throw new InputError('A scene must be a JSON object.');
  const { fallbackRadius, fovDeg, origin, k, gap } = reading.options;
  const hasOwn = reading.isScene || draft.turningRadius !== undefined;
  const radius = reading.options.radius ?? (hasOwn ? undefined : fallbackRadius);
  if (radius === undefined && !hasOwn) {
    throw new ChoiceError('radius', 'This kind of file gives no turning radius.');
  }
  let scene = validateScene({
    ...draft,
    ...Object.fromEntries(
      SETTING_OPTIONS.map((key) => [key, reading.options[key]]).filter(([, value]) => value !== undefined),
    ),
    ...((k ?? gap) !== undefined && { solver: { k, gap } }),
    ...(radius !== undefined && { turningRadius: radius }),
  });
  if (scene.origin && (metresIn(scene.unit) ?? 1) !== 1) {
    reading.note(
      `A scene with an origin is in metres, so its unit ${quote(scene.unit)} was replaced by "m".`,
    );
    scene = { ...scene, unit: 'm' };
  }
  if (fovDeg !== undefined) scene = withFieldOfView(scene, fovDeg, reading);
  if (origin !== undefined) scene = withOrigin(scene, origin, reading);
  return scene;
}

function withFieldOfView(scene: ValidScene, fovDeg: number, reading: Reading): ValidScene {
  const aimed = scene.waypoints.filter(({ headingDeg }) => headingDeg !== undefined);
  const replaced = aimed.filter((waypoint) => (waypoint.fovDeg ?? fovDeg) !== fovDeg).length;
  if (aimed.length === 0) reading.note('No point has a heading, so the field of view has no effect.');
  if (replaced > 0)
    reading.note(`The field of view replaced the file's own at ${countOf(replaced, 'waypoint')}.`);
  const waypoints = scene.waypoints.map((waypoint) =>
    waypoint.headingDeg === undefined ? waypoint : { ...waypoint, fovDeg },
  );
  return validateScene({ ...scene, waypoints });
}

/** A scene on the Earth is in metres. */
export function withOrigin(scene: ValidScene, origin: Origin, reading: Reading): ValidScene {
  const scale = metresPerUnit(scene);
  if (scene.origin && (scene.origin.lat !== origin.lat || scene.origin.lon !== origin.lon)) {
    reading.note("The new origin replaced the scene's own, which moves the scene on the Earth.");
  }
  if (scale !== 1) reading.note(`Lengths and the radius were converted from ${scene.unit} to metres.`);
  else if (scene.unit && !metresIn(scene.unit))
    reading.note(`The unit ${quote(scene.unit)} was taken to be metres.`);
  return validateScene({ ...scaled(scene, scale), origin, unit: 'm' });
}
