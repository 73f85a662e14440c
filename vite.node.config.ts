import { defineConfig } from 'vite';
import { exportCopies } from './scripts/export-copies.ts';

/**
 * V8 compiles a module's own `const` into the hot loops, but must reload a `var`, or a name that crosses from one
 * chunk to another, each time. So the solver stays in one piece, but for the smoother, which few scenes need.
 */
export const FAST_OUTPUT = {
  topLevelVar: false,
  plugins: [exportCopies],
  codeSplitting: {
    groups: [{ name: 'solver', test: /src[\\/](geometry|cars|zones|solver)[\\/](?!smooth)/ }],
  },
};

/** Loading Zod's many files takes a fifth of a small solve's time. The app's notices carry its licence. */
export const BUNDLED = ['zod'];

/** The library and the command. Their other dependencies stay external, so HiGHS finds its own wasm file. */
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: BUNDLED },
  build: {
    ssr: true,
    target: 'es2023',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { index: 'src/index.ts', formats: 'src/formats/index.ts', cli: 'src/cli/main.ts' },
      output: { chunkFileNames: 'chunks/[name]-[hash].js', ...FAST_OUTPUT },
    },
  },
});
