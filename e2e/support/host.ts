import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const APP_FOLDER = process.env.WEDGEWAY_APP_DIR ?? 'dist/app';
export const SUB_PATH = '/some/sub-path/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export interface Host {
  url: string;
  /** Gives the content for a path. Replace it to break a file, or to publish another version. */
  serve: (path: string) => Promise<Buffer | string>;
  close(): void;
}

export const builtFile = (path: string): Promise<Buffer> => readFile(join(APP_FOLDER, path));

/** The plainest static host, with the built app under a sub-path. */
export async function startHost(port = 0, caching = 'no-store'): Promise<Host> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '', host.url);
    const path = pathname.slice(SUB_PATH.length) || 'index.html';
    const content = pathname.startsWith(SUB_PATH) ? await host.serve(path).catch(() => null) : null;
    const headers = {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Cache-Control': caching,
    };
    response.writeHead(content === null ? 404 : 200, headers).end(content);
  });
  await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve));
  const host: Host = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    serve: builtFile,
    close: () => server.close().closeAllConnections(),
  };
  return host;
}
