/** Headings in radians, with the cosines and sines that every table row or column reuses. */
export interface Headings {
  angles: number[];
  cos: number[];
  sin: number[];
}

/** Ranges of headings over one ascending list of boundaries, which neighbouring sectors share. */
export interface Sectors extends Headings {
  /** Sector j runs from `angles[starts[j]]` to the next angle. */
  starts: number[];
  /** For each boundary, the sector that begins there, or −1. */
  sectorFrom: number[];
}

export function headingsOf(angles: number[]): Headings {
  const headings: Headings = { angles, cos: [], sin: [] };
  for (const angle of angles) {
    headings.cos.push(Math.cos(angle));
    headings.sin.push(Math.sin(angle));
  }
  return headings;
}

export function noSectors(): Sectors {
  return { angles: [], cos: [], sin: [], starts: [], sectorFrom: [] };
}

function addBoundary(sectors: Sectors, angle: number): void {
  sectors.angles.push(angle);
  sectors.cos.push(Math.cos(angle));
  sectors.sin.push(Math.sin(angle));
  sectors.sectorFrom.push(-1);
}

/** Appends `count` equal sectors from `min` to `max`, which must not begin before the last one ends. */
export function addSectors(sectors: Sectors, min: number, max: number, count: number): Sectors {
  const { angles, starts, sectorFrom } = sectors;
  if (angles.length === 0 || angles[angles.length - 1] !== min) addBoundary(sectors, min);
  for (let part = 1; part <= count; part++) {
    sectorFrom[angles.length - 1] = starts.length;
    starts.push(angles.length - 1);
    addBoundary(sectors, part === count ? max : min + ((max - min) * part) / count);
  }
  return sectors;
}

export const sectorMin = (sectors: Sectors, sector: number): number => sectors.angles[sectors.starts[sector]];
export const sectorMax = (sectors: Sectors, sector: number): number =>
  sectors.angles[sectors.starts[sector] + 1];
