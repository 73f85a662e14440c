#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NoRouteError } from '../result/no-route-error.ts';
import { createProgram } from './program.ts';
import { describeFailure, printMessage } from './terminal.ts';

// A failed write is handled where it is made. Without a listener, Node would also throw it.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  // This file is built to dist/node, beside dist/app.
  await createProgram(join(dirname(fileURLToPath(import.meta.url)), '..', 'app')).parseAsync();
} catch (error) {
  printMessage('error', describeFailure(error));
  process.exitCode = error instanceof NoRouteError ? 2 : 1;
}
