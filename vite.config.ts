import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { exportCopies } from './scripts/export-copies.ts';
import { notices } from './scripts/notices/plugin.ts';

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // The dialogs lock the page's scrolling with a style element.
  "style-src 'self' 'unsafe-inline'",
  // Map tiles come from a provider of the user's choice, as images. Nothing else may come from another host.
  "img-src 'self' blob: data: https: http:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const offline = VitePWA({
  // A new version waits until the user asks for it, so a page never mixes old and new files.
  registerType: 'prompt',
  injectRegister: false,
  manifest: {
    name: 'Wedgeway',
    short_name: 'Wedgeway',
    description: 'Shortest routes for a car through waypoints, with a proof',
    theme_color: '#0a7568',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,wasm,woff2,txt}'],
    maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
    clientsClaim: true,
    // Only the app's own page comes from the cache: others may share its host.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

export default defineConfig(({ command }) => ({
  base: './',
  // A list of some 250 files would bury the address that `npm start` prints.
  logLevel: command === 'build' ? 'warn' : 'info',
  plugins: [react(), contentSecurityPolicy, notices(), offline],
  worker: {
    format: 'es',
    rolldownOptions: {
      // HiGHS imports it only in Node.
      external: ['node:module'],
      output: {
        // V8 compiles a module's `const` into the solver's hot loops, but must reload a `var` each time.
        topLevelVar: false,
        plugins: [exportCopies],
        // WebKit runs a worker's own script a second time if a lazy part imports it. So what they share lies apart.
        codeSplitting: {
          groups: [{ name: 'core', tags: ['$initial'], test: (id) => !/(entry|decoder)\.ts$/.test(id) }],
        },
      },
    },
  },
  build: {
    outDir: process.env.WEDGEWAY_APP_DIR ?? 'dist/app',
    target: 'es2023',
    assetsInlineLimit: 0,
    // In kB: the catalogue of national grids, which loads when it is searched.
    chunkSizeWarningLimit: 1100,
  },
}));
