import { defineConfig } from 'vite';

/** The library and the command. Their dependencies stay external, so HiGHS finds its own wasm file. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'es2023',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts' },
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
