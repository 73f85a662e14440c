import { test as base } from './test.ts';
import { startTileServer, type TileServer } from './tile-server.ts';

/** With a tile server of its own. Whatever the app does, no request gets past this computer. */
export const test = base.extend<{ tiles: TileServer }>({
  tiles: async ({ context }, use) => {
    await context.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    const tiles = await startTileServer();
    await use(tiles);
    tiles.close();
  },
});
