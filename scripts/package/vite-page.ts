import assert from 'node:assert/strict';
import {
  build,
  createServer,
  type InlineConfig,
  type PreviewServer,
  preview,
  type ViteDevServer,
} from 'vite';
import { withPage } from './browser.ts';
import { checkSolved, SCENE } from './problem.ts';
import { writeFiles } from './run.ts';

const PAGE = `<!doctype html>
<script type="module">
  import { solve } from 'wedgeway';
  import { readScene, writeRoute } from 'wedgeway/formats';
  const { waypoints, turningRadius: radius, order, closed, solver } = ${JSON.stringify(SCENE)};
  const table = ['x,y,heading,fov', ...waypoints.map(Object.values)].join('\\n');
  const file = { name: 'grid.csv', bytes: new TextEncoder().encode(table) };
  const { scene } = await readScene(file, { radius, order, closed, ...solver });
  const output = document.createElement('output');
  output.textContent = (await writeRoute('result', scene, await solve(scene))).text;
  document.body.append(output);
</script>`;

/** With no configuration, both built and on the development server. */
export async function checkVitePage(project: string): Promise<void> {
  writeFiles(project, { 'index.html': PAGE });
  const anyPort = { host: '127.0.0.1', port: 0 };
  const config: InlineConfig = { root: project, logLevel: 'warn', server: anyPort, preview: anyPort };
  await checkServed(await (await createServer(config)).listen());
  await build(config);
  await checkServed(await preview(config));
}

async function checkServed(server: ViteDevServer | PreviewServer): Promise<void> {
  try {
    const address = server.resolvedUrls?.local[0];
    assert(address, 'Vite is not listening');
    await withPage(address, async (page) => {
      checkSolved(await page.locator('output').innerText());
      const fetched = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      );
      // Or the scene has become too easy, and no check here shows that the wasm file is found.
      assert.match(fetched.join(), /\.wasm/);
    });
  } finally {
    await server.close();
  }
}
