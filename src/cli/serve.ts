import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { InputError } from '../scene/input-error.ts';
import { createAppServer } from './app-server.ts';
import { writeStandardOutput } from './output.ts';
import { codeOf, printMessage, systemCause } from './terminal.ts';

/** A browser keeps autosaves by port, so this must never change. */
export const DEFAULT_PORT = 4573;
const PORTS_TO_TRY = 20;
const HOST = '127.0.0.1';

export interface ServeFlags {
  port?: number;
  open: boolean;
}

export async function serve(folder: string, flags: ServeFlags): Promise<void> {
  if (!existsSync(join(folder, 'index.html')))
    throw new InputError('The app is not built. Run "npm run build" first.');
  const server = createAppServer(folder);
  const port = await listen(server, flags.port);
  const address = `http://${HOST}:${port}/`;
  if (port !== DEFAULT_PORT) {
    const reason =
      flags.port === undefined ? `Port ${DEFAULT_PORT} is in use, perhaps by Wedgeway itself. ` : '';
    printMessage(
      'warning',
      `${reason}Autosaves belong to a port, so those made on port ${DEFAULT_PORT} do not show on port ${port}.`,
    );
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(0));
  await writeStandardOutput(`Wedgeway is at ${address} (Ctrl-C stops it)\n`);
  if (flags.open) openBrowser(address);
}

/** A port that the user named is the only one tried. */
export async function listen(server: Server, asked: number | undefined): Promise<number> {
  const last = asked ?? DEFAULT_PORT + PORTS_TO_TRY - 1;
  for (let port = asked ?? DEFAULT_PORT; ; port++) {
    try {
      await once(server.listen(port, HOST), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      if (port < last) continue;
      const cause = codeOf(error) === 'EADDRINUSE' ? 'is in use' : `cannot be used: ${systemCause(error)}`;
      throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
    }
  }
}

/** Where there is no browser to open, the printed address is enough. */
function openBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
