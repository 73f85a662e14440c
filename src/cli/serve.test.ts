import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, request, type Server } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, start, wedgeway } from '../testing/command.ts';
import { createAppServer } from './app-server.ts';
import { DEFAULT_PORT, listen } from './serve.ts';

const ADDRESS = /http:\/\/127\.0\.0\.1:(\d+)\//;

/** Sends the path as it is, where `fetch` would tidy it first. */
async function get(
  port: number,
  path: string,
  method = 'GET',
): Promise<{ status?: number; type?: string; body: string }> {
  const [response] = (await once(
    request({ host: '127.0.0.1', port, path, method, agent: false }).end(),
    'response',
  )) as [IncomingMessage];
  return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
}

async function serveFolder(): Promise<{ server: Server; port: number }> {
  const parent = folderWith({ 'secret.txt': 'secret', 'app-secret.txt': 'secret' });
  const folder = join(parent, 'app');
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'page');
  writeFileSync(join(folder, 'a b.wasm'), 'wasm');
  symlinkSync(parent, join(folder, 'link'), 'junction');
  const server = createAppServer(folder);
  onTestFinished(() => void server.close());
  return { server, port: await listen(server, 0) };
}

/** Holds a port for the length of a test. One that is already taken serves as well. */
async function occupy(port: number): Promise<number> {
  const blocker = createServer().listen(port, '127.0.0.1');
  onTestFinished(() => void blocker.close());
  return once(blocker, 'listening').then(
    () => (blocker.address() as AddressInfo).port,
    () => port,
  );
}

test('it listens on 127.0.0.1 only, and serves the folder', async () => {
  const { server, port } = await serveFolder();
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
  expect(await get(port, '/?a=1')).toEqual({ status: 200, type: 'text/html; charset=utf-8', body: 'page' });
  expect(await get(port, '/a%20b.wasm')).toEqual({ status: 200, type: 'application/wasm', body: 'wasm' });
  expect((await get(port, '/', 'POST')).status).toBe(405);
});

test.each([
  '/../secret.txt',
  '/%2e%2e/secret.txt',
  '/..%2fsecret.txt',
  '/..%5csecret.txt',
  '/../app-secret.txt',
  '/link/secret.txt',
  '/%00',
  '/%',
  '//',
])('it serves nothing for %s', async (path) => {
  expect((await get((await serveFolder()).port, path)).status).toBe(404);
});

test('the command serves the built app until Ctrl-C', async () => {
  const run = start(['--port', '0', '--no-open']);
  const [, port] = await run.printed(ADDRESS);
  expect((await get(Number(port), '/')).body).toMatch(/<title>Wedgeway/);
  run.child.kill('SIGINT');
  expect((await run.finished).code).toBe(process.platform === 'win32' ? null : 0);
});

test('where the default port is in use, it takes another and warns of the autosaves', async () => {
  await occupy(DEFAULT_PORT);
  const run = start(['--no-open']);
  expect(Number((await run.printed(ADDRESS))[1])).toBeGreaterThan(DEFAULT_PORT);
  expect((await run.printed(/warning: .*/))[0]).toMatch(/Port 4573 is in use.*Autosaves/);
});

test('a named port that is in use is an error', async () => {
  const port = await occupy(0);
  expect(await wedgeway(`--port ${port} --no-open`)).toEqual({
    code: 1,
    stdout: '',
    stderr: `error: Port ${port} is in use. Choose another with --port.\n`,
  });
});
