import type { OptionName } from './options.ts';

/** How to mend an error, where the bare flag would not say enough. */
const USAGES: Partial<Record<OptionName, string>> = {
  radius: '--radius R',
  origin: '--origin LAT,LON',
  step: 'a larger --step',
  layer: '--layer NAME',
  columns: '--columns, as in --columns name,x,y,-,heading',
  coordinates: '--coordinates plane, lon-lat or lat-lon',
  headings: '--headings degrees, radians, compass, wxyz, xyzw or ignore',
  decimal: '--decimal point or --decimal comma',
  encoding: '--encoding NAME',
  crs: '--crs, as in --crs EPSG:27700',
  vehicle: '--vehicle FILE, beside a file of waypoints',
  map: '--map FILE.yaml, beside a file of waypoints',
  linesAndPoints: '--lines-and-points to keep clear of those, or --boundary if they are an outline',
  thin: '--thin D to keep only points D apart',
};

/** The command's flag for an option. */
export function flagOf(option: OptionName): string {
  return `--${option.replace(/Deg$/, '').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function withUsage(message: string, option: OptionName, offer?: string): string {
  if (offer) return `${message} If so, use ${flagOf(option)} ${offer}.`;
  return `${message} Use ${USAGES[option] ?? flagOf(option)}.`;
}
