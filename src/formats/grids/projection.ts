// The dataset's grids and the users' .prj files both come through here, so one grid gives one PROJ string.

/** By the keys of a PROJ string: angles in degrees, and lengths in metres. */
type Values = Record<string, number | undefined>;

export interface Projection {
  /** A PROJ string without an ellipsoid, a meridian or a unit. */
  definition: string;
  /** It counts west and south, as in southern Africa and Czechia. */
  isHalfTurned: boolean;
}

/** Without the case and the punctuation in which EPSG, ESRI and GDAL differ. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[^a-z\d+]/g, '');

/** The same for "D_WGS_1984", "GCS_WGS_1984" and "WGS 1984", and with or without "ensemble". */
export const datumKey = (name: string): string => plainName(name.replace(/^(D|GCS)_| ensemble$/gi, ''));

const whole = (names: string): RegExp => new RegExp(`^(${names})$`);

/** In degrees of longitude: the 29.2985″ by which EPSG:31300 is turned about its cone's apex. */
const BELGIAN_TURN = 29.2985 / 3600 / 0.77164219;

const METHODS = Object.entries({
  tmerc: 'transversemercator(3d|southorientated)?|gausskruger',
  lcc: 'lambert(conformalconic|conicconformal)(1sp(variantb)?|2sp(michigan)?)?',
  'lcc +belgium': 'lambert(conformalconic|conicconformal)2spbelgium',
  'lcc +near': 'lambertconicnearconformal',
  merc: 'mercator([12]sp|variant[ab])?',
  'merc +sphere': 'popularvisualisationpseudomercator|mercator(auxiliarysphere|1spspherical)',
  cass: 'cassini(soldner)?',
  'cass +hyperbolic': 'hyperboliccassinisoldner',
  sterea: '(oblique|double)stereographic',
  stere: '(polar)?stereographic(variant[ab]|(north|south)pole)?',
  'omerc +no_uoff':
    'hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin',
  omerc: 'hotineobliquemercator(variantb|azimuthcenter)|rectifiedskeworthomorphiccenter',
  labrd: 'labordeobliquemercator',
  nzmg: 'newzealandmapgrid',
  poly: '(american)?polyconic',
  krovak: 'krovak(northorientated)?',
  mod_krovak: 'krovakmodified(northorientated)?',
  laea: 'lambertazimuthalequalarea',
  'laea +R_A': 'lambertazimuthalequalareaspherical',
  aea: 'albers(conic)?(equalarea)?',
  cea: '(lambert)?cylindricalequalarea|behrmann',
  'cea +R_A': 'lambertcylindricalequalareaspherical',
  eqc: 'equidistantcylindrical(ellipsoidal|spherical)?',
  aeqd: '(modified)?azimuthalequidistant|guamprojection',
  col_urban: 'colombiaurban|igacplanocartesiano',
  eqearth: 'equalearth',
  ortho: 'local(orthographic)?',
}).map(([proj, names]) => ({ proj, names: whole(names) }));

const PARAMETERS = Object.entries({
  lat_0: 'latitudeof(origin|naturalorigin|center|projectioncentre)',
  lat_false: 'latitudeoffalseorigin',
  lat_1: 'standardparallel1|latitudeof(1st)?standardparallel',
  lat_2: 'standardparallel2|latitudeof2ndstandardparallel',
  lon_0: 'centralmeridian|longitudeof(origin|naturalorigin|falseorigin|center|projectioncentre)',
  alpha: 'azimuth(ofinitialline|atprojectioncentre)?|colatitudeofconeaxis',
  gamma: 'rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation',
  k: '(ellipsoid)?scal(e|ing)factor.*',
  x_0: 'falseeasting|eastingat(falseorigin|projectioncentre)',
  y_0: 'falsenorthing|northingat(falseorigin|projectioncentre)',
  h_0: 'height|projectionplaneoriginheight',
  x_scale: 'xscale',
  // These are the same in every grid that has them.
  fixed:
    'yscale|auxiliaryspheretype|(latitudeof)?pseudostandardparallel1?|ordinate[12]ofevaluationpoint|c\\d+',
}).map(([key, names]) => ({ key, names: whole(names) }));

export interface Parameter {
  name: string;
  /** The value, given what the key says that it measures. */
  read(kind: 'angle' | 'length' | 'ratio'): number;
}

const kindOf = (key: string) =>
  /^[xyh]_0/.test(key) ? 'length' : /^(l|alpha|gamma)/.test(key) ? 'angle' : 'ratio';

/** Undefined where the method or one of its parameters is unknown. */
export function projectionOf(method: string, parameters: Parameter[]): Projection | undefined {
  const name = plainName(method);
  let proj = METHODS.find(({ names }) => names.test(name))?.proj;
  const values: Values = {};
  for (const parameter of parameters) {
    const key = PARAMETERS.find(({ names }) => names.test(plainName(parameter.name)))?.key;
    if (!key) return undefined;
    values[key] = parameter.read(kindOf(key));
  }
  if (!proj || Object.values(values).some(Number.isNaN)) return undefined;

  const { lat_false, x_scale, fixed: _, ...given } = values;
  const {
    lat_0 = lat_false ?? 0,
    lat_1,
    lat_2,
    lon_0,
    alpha,
    gamma = alpha,
    k = 1,
    x_0 = 0,
    y_0 = 0,
  } = given;
  let changed: Values = {};
  let isHalfTurned = false;
  if (proj.startsWith('lcc')) {
    const parallels = [lat_1 ?? lat_0, lat_2 ?? lat_1 ?? lat_0];
    changed = { lat_1: Math.min(...parallels), lat_2: Math.max(...parallels) };
    if (proj.endsWith('belgium')) changed.lon_0 = (lon_0 ?? 0) + BELGIAN_TURN;
  } else if (proj === 'stere' && name !== 'stereographic') {
    const parallel = lat_1 ?? lat_0;
    changed = { lat_0: 90 * Math.sign(parallel), lat_1: undefined, lat_ts: parallel % 90 };
  } else if (/^(merc|eqc|cea)/.test(proj)) changed = { lat_1: undefined, lat_ts: lat_1 };
  else if (proj === 'omerc' && alpha === 90 && gamma === 90) {
    [proj, changed] = ['somerc', { alpha: undefined, gamma: undefined }];
  } else if (proj.startsWith('omerc')) {
    changed = { lon_0: undefined, lonc: lon_0, alpha: signed(alpha), gamma: signed(gamma) };
  } else if (proj === 'labrd') changed = { alpha: undefined, azi: alpha };
  else if (proj.endsWith('krovak')) {
    // ESRI turns it to east and north by a mirror and a quarter turn.
    isHalfTurned = x_scale === 1;
    changed = { alpha: undefined, gamma: undefined };
  } else if (name.endsWith('southorientated') || k < 0) {
    isHalfTurned = true;
    changed = { k: Math.abs(k), x_0: -x_0, y_0: -y_0 };
  }
  const terms = Object.entries({ ...given, lat_0: lat_false ?? lat_0, ...changed })
    .filter(([key, value]) => value !== undefined && (isNeeded(key) || value !== Number(key === 'k')))
    .map(([key, value]) => `+${key}=${Number(value?.toFixed(kindOf(key) === 'length' ? 4 : 11))}`);
  return { definition: [`+proj=${proj}`, ...terms.sort()].join(' '), isHalfTurned };
}

/** Even where it is 0. */
const isNeeded = (key: string): boolean => /^(lat_[12]|alpha|gamma|lonc)$/.test(key);

const signed = (degrees = 0): number => (degrees > 180 ? degrees - 360 : degrees);
