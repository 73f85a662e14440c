import { unitNamed } from '../measures/units.ts';

/** What a column can hold, with the titles that say so. Of several for one role, the earlier title wins. */
const TITLES = {
  x: ['x', 'east', 'easting', 'eastings', 'px'],
  y: ['y', 'north', 'northing', 'northings', 'py'],
  lat: ['lat', 'latitude'],
  lon: ['lon', 'longitude', 'lng', 'long'],
  heading: ['heading', 'hdg'],
  bearing: ['bearing', 'course', 'azimuth', 'compassheading', 'compassbearing', 'headingcompass', 'compass'],
  yaw: ['yaw', 'theta', 'θ', 'th', 'orientationyaw'],
  fov: ['fov', 'fieldofview'],
  heading_min: ['headingmin', 'minheading'],
  heading_max: ['headingmax', 'maxheading'],
  bearing_min: ['bearingmin', 'minbearing', 'azimuthmin', 'minazimuth', 'coursemin', 'mincourse'],
  bearing_max: ['bearingmax', 'maxbearing', 'azimuthmax', 'maxazimuth', 'coursemax', 'maxcourse'],
  yaw_min: ['yawmin', 'minyaw', 'thetamin', 'mintheta', 'θmin'],
  yaw_max: ['yawmax', 'maxyaw', 'thetamax', 'maxtheta', 'θmax'],
  qx: ['qx', 'orientationx', 'quaternionx', 'quatx', 'rotationx', 'ox'],
  qy: ['qy', 'orientationy', 'quaterniony', 'quaty', 'rotationy', 'oy'],
  qz: ['qz', 'orientationz', 'quaternionz', 'quatz', 'rotationz', 'oz'],
  qw: ['qw', 'orientationw', 'quaternionw', 'quatw', 'rotationw', 'ow'],
  either_way: ['eitherway'],
  name: ['name', 'label', 'id', 'waypoint', 'point', 'pt', 'number', 'no', 'ptno'],
} satisfies Record<string, string[]>;

export type Role = keyof typeof TITLES;
export const ROLES = Object.keys(TITLES) as Role[];

export interface Meaning {
  role?: Role;
  /** The lower, the stronger the title's claim to its role. */
  rank?: number;
  unit?: string;
  /** A word of the title that would change the numbers' sense, and that the loader cannot obey. */
  caveat?: string;
}

const BY_TITLE = new Map<string, Meaning>(
  ROLES.flatMap((role) => TITLES[role].map((title, rank): [string, Meaning] => [title, { role, rank }])),
);

/** Words that add nothing to a title, as in "pose.position.x" or "GPS latitude (decimal degrees)". */
const FILLER =
  /^(pose?|position|translation|points?|waypoints?|wp|goals?|field|coord(inate)?s?|location|gps|utm|map|local|wgs|84|dd|decimal|angle)$/;

/** Reads a title in any letter case and spelling: "X (m)", "heading_deg", "thetaMin [rad]". */
export function meaningOf(title: string): Meaning {
  // A title that ends in a separator was split at the wrong one.
  if (title.length > 80 || /[,;]$/.test(title)) return {};
  const plain = title.replaceAll('º', '°').normalize('NFKC');
  const words = wordsOf(plain);
  // A lone "in" is inches, but not in "x in metres".
  const unit = words.map(unitNamed).findLast((symbol) => symbol !== undefined);
  const spellings = [words, wordsOf(plain.replace(/[([].*/, ''))].flatMap((all) => {
    const unitless = all.filter((word) => !unitNamed(word));
    return [unitless.join(''), unitless.filter((word) => !FILLER.test(word)).join('')];
  });
  const meaning = spellings.map((spelling) => BY_TITLE.get(spelling)).find(Boolean);
  if (meaning) {
    const role = isFromNorth(meaning, words) ? 'bearing' : meaning.role;
    return { ...meaning, role, unit, caveat: findCaveat(role, words) };
  }
  const joined = /^(.+?)(deg|rad)(rees|ians)?$/.exec(spellings[1]);
  return joined && BY_TITLE.has(joined[1]) ? { ...BY_TITLE.get(joined[1]), unit: joined[2] } : { unit };
}

function isFromNorth({ role }: Meaning, words: string[]): boolean {
  return role === 'heading' && words.some((word) => /^(north|compass|true)$/.test(word));
}

/** As in "longitude (W)", "heading (cw)" or "fov (half)". */
function findCaveat(role: Role | undefined, words: string[]): string | undefined {
  if (role === 'lat' || role === 'y') return words.find((word) => /^(s|south|down)$/.test(word));
  if (role === 'lon' || role === 'x') return words.find((word) => /^(w|west)$/.test(word));
  if (role === 'name') return undefined;
  const isCounter = words.includes('counter') || words.includes('anti');
  const senses = role?.startsWith('bearing')
    ? []
    : ['cw', 'north', 'ned', 'compass', ...(isCounter ? [] : ['clockwise'])];
  return words.find((word) => senses.includes(word) || /^(half|mrad|mils?|gons?)$/.test(word));
}

function wordsOf(title: string): string[] {
  const spaced = title.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced.match(/\p{L}+|\d+|°/gu) ?? [];
}

/** Whether these columns hold both coordinates of a point. */
export function holdPosition(meanings: Meaning[]): boolean {
  const has = (role: Role): boolean => meanings.some((meaning) => meaning.role === role);
  return (has('x') && has('y')) || (has('lat') && has('lon'));
}

export function isPosition(role: Role | undefined): boolean {
  return role === 'x' || role === 'y' || role === 'lat' || role === 'lon';
}
