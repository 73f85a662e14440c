import { defineConfig } from 'vite';

/** The library and the command. Their dependencies stay external, so HiGHS finds its own wasm file. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'es2023',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { index: 'src/index.ts', formats: 'src/formats/index.ts', cli: 'src/cli/main.ts' },
      // V8 compiles a module's `const` into the hot loops, but must reload a `var` each time.
      output: { chunkFileNames: 'chunks/[name]-[hash].js', topLevelVar: false },
    },
  },
});
