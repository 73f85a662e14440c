import * as z from 'zod/mini';
import type { TileSource } from './backdrop-store.ts';

export interface Tile {
  z: number;
  x: number;
  y: number;
}

export const DEEPEST_ZOOM = 24;

export const OPEN_STREET_MAP: TileSource = {
  address: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  lastZoom: 19,
  credit: '© OpenStreetMap contributors',
};

/** {-y} counts rows from the south, and {s} is any of a provider's mirrors. */
export function tileUrl(address: string, { z, x, y }: Tile): string {
  const values: Record<string, number | string> = { z, x, y, '-y': 2 ** z - 1 - y, s: 'a' };
  return address.replace(/\{(z|x|-?y|s)\}/g, (_, name: string) => String(values[name]));
}

/** Who is asked for the tiles. */
export const hostOf = (address: string): string => new URL(tileUrl(address, { z: 0, x: 0, y: 0 })).host;

/** What keeps an address from giving tiles. */
export function problemWith(address: string): string | undefined {
  const example = tileUrl(address, { z: 0, x: 0, y: 0 });
  if (!/^https?:\/\//i.test(example) || !URL.canParse(example))
    return 'Enter an address that begins with https:// or http://.';
  const missing = ['{z}', '{x}', '{y}'].filter((part) => !address.replace('{-y}', '{y}').includes(part));
  if (missing.length > 0) return `The address lacks ${missing.join(', ')}.`;
  const unknown = example.match(/\{.*?\}/);
  return unknown ? `Replace ${unknown[0]} with its value.` : undefined;
}

/** OpenStreetMap's is due wherever its tiles come from its own servers. */
export function creditOf({ address, credit }: TileSource): { text: string; link?: string } {
  const host = hostOf(address);
  return /(^|\.)(openstreetmap|osm)\.org$/.test(host)
    ? { text: OPEN_STREET_MAP.credit, link: 'https://www.openstreetmap.org/copyright' }
    : { text: credit || `Tiles from ${host}` };
}

export const tileSourceSchema = z.object({
  address: z.string().check(z.refine((address) => problemWith(address) === undefined)),
  lastZoom: z.int().check(z.gte(0), z.lte(DEEPEST_ZOOM)),
  credit: z.string(),
});
