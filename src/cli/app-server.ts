import { readFile, realpath } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { extname, join, sep } from 'node:path';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

/** Serves the files inside one folder, and nothing else. */
export function createAppServer(folder: string): Server {
  return createServer(async ({ method, url = '/' }, response) => {
    if (method !== 'GET' && method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    const file = await readWithin(folder, url);
    if (!file) {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
      return;
    }
    response.writeHead(200, {
      'Content-Type': MEDIA_TYPES[extname(file.path)] ?? 'application/octet-stream',
      'Content-Length': file.bytes.length,
      // The port outlives a version, so a cached page could ask for files that are gone.
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(file.bytes);
  });
}

async function readWithin(folder: string, url: string): Promise<{ path: string; bytes: Buffer } | undefined> {
  try {
    const wanted = decodeURIComponent(url.split('?')[0]);
    const root = await realpath(folder);
    // Judged by where it truly leads, after every ".." and every link.
    const path = await realpath(join(root, wanted === '/' ? 'index.html' : wanted));
    return path.startsWith(root + sep) ? { path, bytes: await readFile(path) } : undefined;
  } catch {
    return undefined;
  }
}
