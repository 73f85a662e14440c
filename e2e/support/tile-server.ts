import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { App } from './app.ts';
import { type Colour, png } from './ground.ts';

/** Three dots wide and five high, a row to each octal digit. */
const DIGITS = [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717];
const DOT = 4;
export const INK: Colour = [0, 0, 0];

export interface TileServer {
  address: string;
  /** Each as [z, x, y]. */
  requests: number[][];
  has: (z: number, x: number, y: number) => boolean;
  close(): void;
}

export const colourOfTile = (z: number, x: number, y: number): Colour => [
  130 + 15 * (x % 8),
  130 + 15 * (y % 8),
  130 + 5 * z,
];

/** In its own colour, with its numbers written in the middle. */
function tileImage(z: number, x: number, y: number): Uint8Array {
  const lines = [z, x, y].map(String);
  const colour = colourOfTile(z, x, y);
  return png(256, 256, (across, down) => {
    const [column, row] = [Math.floor((across - 80) / DOT), Math.floor((down - 92) / DOT)];
    const digit = lines[Math.floor(row / 6)]?.[Math.floor(column / 4)];
    const isInked =
      digit && column % 4 < 3 && row % 6 < 5 && (DIGITS[+digit] >> (14 - 3 * (row % 6) - (column % 4))) & 1;
    return isInked ? INK : colour;
  });
}

/** A provider on this computer. Like many, it sends no CORS header. */
export async function startTileServer(): Promise<TileServer> {
  const server = createServer((request, response) => {
    const [z, x, y] = request.url?.match(/\d+/g)?.map(Number) ?? [];
    tiles.requests.push([z, x, y]);
    if (tiles.has(z, x, y)) response.writeHead(200, { 'Content-Type': 'image/png' }).end(tileImage(z, x, y));
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const tiles: TileServer = {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/{z}/{x}/{y}.png`,
    requests: [],
    has: () => true,
    close: () => server.close().closeAllConnections(),
  };
  return tiles;
}

/** Leaves the Site tab open. */
export async function turnOnTiles(app: App, { address }: TileServer, lastZoom = 19): Promise<void> {
  await app.tab('Site');
  await app.page.getByRole('checkbox', { name: 'Map tiles' }).click();
  await app.control('My own address').check();
  await app.control('Last zoom').fill(String(lastZoom));
  await app.control('Address').fill(address);
  await app.button('Turn on the map').click();
}
