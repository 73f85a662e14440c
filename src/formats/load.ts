import { countOf } from '../common/format-number.ts';
import { InputError } from '../scene/input-error.ts';
import type { Scene, ValidScene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { applyOptions, withOrigin } from './apply-options.ts';
import { ChoiceError } from './common/choice-error.ts';
import { blaming, type InputFile } from './common/input-file.ts';
import type { LoadOptions, OptionName, SiteFiles } from './common/options.ts';
import { Reading } from './common/reading.ts';
import { isFields } from './containers/values.ts';
import { metresPerUnit } from './measures/units.ts';
import type { Area } from './outlines/area.ts';
import { readContent } from './read-content.ts';
import type { Target } from './site/placing.ts';
import { tableToScene } from './table/to-scene.ts';

export interface LoadFailure {
  /** Names the file, the place and the cause. */
  message: string;
  /** The option that may mend it. */
  option?: OptionName;
  /** A value for it, if the file is as the message suspects. */
  offer?: string;
}

/** The reading comes with a failure too, so that a preview can offer the choices met on the way. */
export type Loaded = { reading: Reading } & (
  | { scene: ValidScene; failure?: undefined }
  | { scene?: undefined; failure: LoadFailure }
);

/** The one loader behind Open, drop, paste and the command. It tells formats by their content. */
export function loadFile(file: InputFile, options: LoadOptions = {}): Promise<Loaded> {
  return attempt(options, async (reading) => {
    const withVehicle = await fittingOf(reading);
    const target = await blaming(file, async () => {
      const content = await readContent(file, reading);
      const draft =
        'scene' in content ? await outOfGrid(content.scene, reading) : await tableToScene(content, reading);
      const scene = applyOptions(await withVehicle(draft), reading);
      if ('areas' in content) offerAreas(content.areas ?? [], file, reading);
      return { scene, sharedUnit: metresPerUnit(draft as Scene) };
    });
    if (options.crs !== undefined && !reading.isInGrid)
      await noteIdleGrid(options.crs, target.scene, reading);
    return withSite(target, reading);
  });
}

/** Adds the zones, the boundary, the map or the vehicle that the options name to a scene that is open. */
export function addToScene(
  scene: ValidScene,
  options: Pick<
    LoadOptions,
    keyof SiteFiles | 'vehicle' | 'origin' | 'crs' | 'coordinates' | 'linesAndPoints'
  >,
): Promise<Loaded> {
  return attempt(options, async (reading) => {
    const fitted = options.vehicle ? validateScene(await (await fittingOf(reading))(scene)) : scene;
    const placed = options.origin && !scene.origin ? withOrigin(fitted, options.origin, reading) : fitted;
    return withSite({ scene: placed, sharedUnit: metresPerUnit(scene) }, reading);
  });
}

async function attempt(
  options: LoadOptions,
  work: (reading: Reading) => Promise<ValidScene>,
): Promise<Loaded> {
  const reading = new Reading(options);
  try {
    return { reading, scene: await work(reading) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { option, offer } = error instanceof ChoiceError ? error : {};
    return { reading, failure: { message: error.message, option, offer } };
  }
}

/** The way to give a draft the vehicle of the file that the options name, if they name one. */
async function fittingOf(reading: Reading): Promise<(draft: unknown) => unknown> {
  const { vehicle: file } = reading.options;
  if (!file) return (draft) => draft;
  const { readVehicle, withVehicle } = await import('./read-vehicle.ts');
  const vehicle = await readVehicle(file, reading.options);
  reading.vehicleRadius = vehicle.settings.turningRadius;
  return (draft) => withVehicle(draft, vehicle, reading);
}

async function withSite(target: Target, reading: Reading): Promise<ValidScene> {
  const { zones = [], boundary, map } = reading.options;
  if (zones.length === 0 && !boundary && !map) return target.scene;
  return (await import('./site/add-site.ts')).addSite(target, reading, readContent);
}

/** With a grid, a scene in a plane is put on the Earth. */
async function outOfGrid(draft: unknown, reading: Reading): Promise<unknown> {
  const { crs, radius = reading.vehicleRadius } = reading.options;
  if (crs === undefined || !isFields(draft) || draft.origin !== undefined) return draft;
  const scene = validateScene({ ...(radius && { turningRadius: radius }), ...draft });
  if (scene.waypoints.length === 0) return scene;
  const [{ gridNamed }, { sceneOnGround }] = await Promise.all([
    import('./grids/grid.ts'),
    import('./grids/scene-in-grid.ts'),
  ]);
  return sceneOnGround(await gridNamed(crs), scene, reading);
}

/** The grid may be meant for the export, so a wrong one is refused now, and not after the solve. */
async function noteIdleGrid(crs: string, { origin }: Scene, reading: Reading): Promise<void> {
  const { name } = await (await import('./grids/grid.ts')).gridNamed(crs);
  reading.note(
    `The waypoints needed no grid, so ${name} serves only for files of zones, and for a CSV export.`,
  );
  if (!origin) return;
  // A grave one is the export's to give, or that of the file of zones.
  const { notes } = await (await import('./grids/route-in-grid.ts')).gridAbout(crs, origin);
  reading.notices.push(...notes.filter(({ isGrave }) => !isGrave));
}

/** A file of waypoints gives its polygons or its geofence only when it is named for them too. */
function offerAreas(areas: Area[], file: InputFile, reading: Reading): void {
  const isPlan = reading.hasGeofence;
  const what = isPlan ? 'a geofence' : countOf(areas.length, 'polygon');
  reading.siteInFile = {
    what,
    mayBeBoundary: !isPlan || areas.some(({ isBoundary }) => isBoundary),
  };
  const { zones = [], boundary } = reading.options;
  const isThisFile = (other?: InputFile): boolean =>
    other?.bytes.length === file.bytes.length &&
    other.bytes.every((byte, index) => byte === file.bytes[index]);
  if (![...zones, boundary].some(isThisFile))
    reading.note(
      `The file also has ${what}, which the route ignores unless you take zones from it too.`,
      'zones',
    );
}
