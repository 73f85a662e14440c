import { strToU8, zipSync } from 'fflate';
import type { InputFile } from '../formats/common/input-file.ts';
import type { LoadOptions } from '../formats/common/options.ts';
import { type LoadFailure, loadFile } from '../formats/load.ts';
import type { Point } from '../geometry/path.ts';
import type { Origin, ValidScene } from '../scene/scene.ts';

export type Content = string | Uint8Array;

export const fileOf = (content: Content, name = 'input'): InputFile => ({
  name,
  bytes: typeof content === 'string' ? strToU8(content) : content,
});

export function load(content: Content, options: LoadOptions = {}): ReturnType<typeof loadFile> {
  return loadFile(fileOf(content), { radius: 2, ...options });
}

/** The scene of a file that must open, with its notices as one text. */
export async function open(content: Content, options?: LoadOptions): Promise<ValidScene & { notes: string }> {
  const { scene, failure, reading } = await load(content, options);
  if (failure) throw new Error(failure.message);
  return { ...scene, notes: reading.notices.map(({ message }) => message).join('\n') };
}

/** The failure of a file that must not open. */
export async function refusal(content: Content, options?: LoadOptions): Promise<LoadFailure> {
  const { scene, failure } = await load(content, options);
  if (!failure) throw new Error(`It opened, as ${JSON.stringify(scene.waypoints).slice(0, 300)}`);
  return failure;
}

/** East and north by way of Earth-centred coordinates: another route to the plane than the product takes. */
export function eastNorth(origin: Origin, place: Origin): Point {
  const sinCos = (degrees: number): number[] => [Math.sin, Math.cos].map((f) => f((degrees * Math.PI) / 180));
  const centred = ({ lat, lon }: Origin): number[] => {
    const [[sinLat, cosLat], [sinLon, cosLon]] = [sinCos(lat), sinCos(lon)];
    const eccentricitySquared = 0.00669437999014;
    const normal = 6378137 / Math.sqrt(1 - eccentricitySquared * sinLat ** 2);
    return [normal * cosLat * cosLon, normal * cosLat * sinLon, normal * (1 - eccentricitySquared) * sinLat];
  };
  const [dx, dy, dz] = centred(place).map((value, axis) => value - centred(origin)[axis]);
  const [[sinLat, cosLat], [sinLon, cosLon]] = [sinCos(origin.lat), sinCos(origin.lon)];
  return { x: cosLon * dy - sinLon * dx, y: cosLat * dz - sinLat * (cosLon * dx + sinLon * dy) };
}

/** A mission with its home at 50° N, 4° E. An item with a latitude lies due north of that. */
export function waypointList(
  ...items: [command: number, first?: number, second?: number, lat?: number][]
): string {
  const lines = items.map(([command, first = 0, second = 0, lat = 0], index) =>
    [index + 1, 0, 3, command, first, second, 0, 0, lat, lat && 4, 0, 1].join('\t'),
  );
  return `QGC WPL 110\n0\t1\t0\t16\t0\t0\t0\t0\t50\t4\t0\t1\n${lines.join('\n')}\n`;
}

/** A workbook with these sheets. Text that starts with "<c" is a cell's own XML, with @ for its address. */
export function workbook(sheets: Record<string, (string | number | null)[][]>): Uint8Array {
  const office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = Object.keys(sheets);
  const cell = (value: string | number | null, address: string): string => {
    if (value === null) return '';
    if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
    if (value.startsWith('<c')) return value.replace('@', address);
    return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const files: Record<string, string> = {
    'xl/workbook.xml': `<workbook xmlns:r="${office}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${office}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
  };
  names.forEach((name, i) => {
    const rows = sheets[name].map((values, y) => {
      const cells = values.map((value, x) => cell(value, `${String.fromCharCode(65 + x)}${y + 1}`));
      return `<row r="${y + 1}">${cells.join('')}</row>`;
    });
    files[`xl/worksheets/sheet${i}.xml`] = `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
  });
  return archive(files);
}

export function archive(files: Record<string, string>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}
