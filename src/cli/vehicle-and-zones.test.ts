import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScene } from '../formats/index.ts';
import { parseScene } from '../scene/parse-scene.ts';
import { folderWith, wedgeway } from '../testing/command.ts';

/** The second point lies 6 behind the first. */
const input = 'x,y,heading\n0,0,0\n-6,0,0';

test('a route that backs names the flags, and with a price the summary leads with the cost', async () => {
  expect((await wedgeway('solve - --radius 5', { input })).stdout).toMatch(
    /In reverse +6 \(100%.*--reverse-factor/,
  );
  const { stdout } = await wedgeway('solve - --radius 5 --reverse-factor 1.5 --cusp-cost 20', { input });
  expect(stdout).toMatch(
    /reverse factor 1.5, cusp cost 20\nCost +9.00000\nLength +6.00000\nLower bound +9.00000\n/,
  );
  expect(stdout).toContain('cheapest');
});

test('forward only drives a full circle and back, and makes a price idle', async () => {
  const { stdout, stderr } = await wedgeway('solve - --radius 5 --forward-only --cusp-cost 1', { input });
  expect(stdout).toMatch(/forward only\nLength +37.415\d\n/);
  expect(stderr).toMatch(/^warning: --cusp-cost has no effect/);
});

test("an export's warning names its flag", async () => {
  const { code, stderr } = await wedgeway('solve - --radius 5 --origin 50,4 --format plan', { input });
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/^warning: .*starts in reverse.*\(see --reverse-factor\)\n$/),
  ]);
});

test('convert takes the vehicle and the clearance, in the unit of the file', async () => {
  const flags = '--radius 5 --unit km --origin 50,4 --reverse-factor 2 --cusp-cost 3 --clearance 0.5';
  const scene = parseScene((await wedgeway(`convert - ${flags}`, { input })).stdout);
  expect(scene).toMatchObject({ version: 2, reverseFactor: 2, cuspCost: 3000, clearance: 500 });
});

test.each([
  ['--reverse-factor 0.5', 'from 1 to 20'],
  ['--cusp-cost -1', '0 or more'],
])('%s is refused', async (flag, demand) => {
  const { code, stderr } = await wedgeway(`solve - --radius 5 ${flag}`, { input });
  expect([code, stderr]).toEqual([1, expect.stringContaining(demand)]);
});

test('where there is no route, the exit code is 2 and no file is written', async () => {
  const pond = { circle: { x: 9, y: 0, radius: 2 }, name: 'Pond' };
  const waypoints = [0, 9].map((x) => ({ x, y: 0 }));
  const cwd = folderWith({ 'yard.json': JSON.stringify({ turningRadius: 1, obstacles: [pond], waypoints }) });
  expect(await wedgeway('solve yard.json -o route.csv', { cwd })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: There is no route.*"Pond".*\n$/),
  });
  expect(readdirSync(cwd)).toEqual(['yard.json']);
});

test('the library rejects in the words of the command', async () => {
  const { message } = await readScene({ name: 'standard input', bytes: Buffer.from(input) }).catch(
    (error) => error,
  );
  expect((await wedgeway('convert -', { input })).stderr).toBe(`error: ${message}\n`);
});

test("the summary tells smoothing's share of the gap, and nothing warns of it", async () => {
  const { code, stdout, stderr } = await wedgeway('solve - --radius 5 --forward-only --steering-length 4', {
    input: 'x,y,heading\n0,0,0\n20,8,0',
  });
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/steering length 4\n.*Of that, [\d.]+% is smoothing/s);
});
