import { defineConfig } from 'vite';
import { FAST_OUTPUT } from '../vite.node.config.ts';

/** Bundled like the library, so that the figures are those that its users get. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'es2023',
    outDir: 'bench/.build',
    rolldownOptions: {
      input: { run: 'bench/run.ts', alone: 'bench/alone.ts' },
      output: FAST_OUTPUT,
    },
  },
});
