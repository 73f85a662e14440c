import { chmodSync, existsSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Result } from '../result/result.ts';
import { parseScene } from '../scene/parse-scene.ts';
import { checkResult } from '../testing/check-result.ts';
import { folderWith, start, wedgeway } from '../testing/command.ts';
import { referenceScene } from '../testing/reference.ts';

const isWindows = process.platform === 'win32';
const LINE = JSON.stringify({
  name: 'Lane \x1b[2J',
  unit: 'm',
  turningRadius: 1,
  waypoints: [
    { x: 0, y: 0 },
    { x: 30, y: 40 },
    { x: 3, y: 4 },
  ],
});
/** Far beyond what can be proven in the time of a test. */
const HARD = referenceScene('thousand', { order: 'best', closed: true, solver: { gap: 1e-6 } });

describe('solve', () => {
  test('prints a summary, in which a name cannot steer the terminal', async () => {
    const { code, stdout, stderr } = await wedgeway('solve -', { input: LINE });
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(
      /^Lane \\u001b\[2J: 3 waypoints, given order, open.*\nLength +95.0000 m\nLower bound +9[45]\.\d+ m\nGap/,
    );
  });

  test('a scene with no waypoints is solved', async () => {
    const { stdout } = await wedgeway('solve -', { input: '{"turningRadius": 1, "waypoints": []}' });
    expect(stdout).toMatch(/Length +0\nLower bound +0\nGap +0%/);
  });

  test('flags override the file', async () => {
    const input = JSON.stringify({
      turningRadius: 0,
      closed: true,
      solver: { k: 4 },
      waypoints: [{ x: 0, y: 0, headingDeg: 5 }],
    });
    const { stdout } = await wedgeway(
      'solve - --radius 2 --open --order best --end-at-last --gap 1% --fov 30 --origin -1,2 --format scene',
      { input },
    );
    expect(parseScene(stdout)).toMatchObject({
      turningRadius: 2,
      closed: false,
      order: 'best',
      endAtLast: true,
      solver: { gap: 0.01 },
      origin: { lat: -1, lon: 2 },
      waypoints: [{ headingDeg: 5, fovDeg: 30 }],
    });
  });

  test('finds the best order of a table', async () => {
    const input = 'x,y\n0,0\n10,10\n10,0\n0,10';
    const result: Result = JSON.parse(
      (await wedgeway('solve - --radius 0.0001 --order best --closed --format result', { input })).stdout,
    );
    expect([result.status, result.length]).toEqual(['solved', expect.closeTo(40, 2)]);
  });

  test('at the time limit, gives a route with a warning', async () => {
    const { code, stdout, stderr } = await wedgeway('solve - --time-limit 0.2 --format result', {
      input: JSON.stringify(HARD),
    });
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: Stopped at the time limit/)]);
    checkResult(HARD, JSON.parse(stdout));
  });

  test.skipIf(isWindows)('shows progress on a terminal, and Ctrl-C prints the best so far', async () => {
    const nodeFlags = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
    const run = start(['solve', '-', '--format', 'result'], { input: JSON.stringify(HARD), nodeFlags });
    await run.printed(/length [\d,.]+ {2}bound [\d,.]+ {2}gap/);
    run.child.kill('SIGINT');
    const { code, stdout, stderr } = await run.finished;
    const result: Result = JSON.parse(stdout);
    expect([code, result.status]).toEqual([0, 'cancelled']);
    expect(stderr).toContain('\r\x1b[Kwarning: Interrupted');
    checkResult(HARD, result);
  });

  test('a closed pipe ends it quietly', async () => {
    const run = start(['solve', '-', '--format', 'csv', '--step', '0.002'], { input: LINE });
    await run.printed(/distance/);
    run.child.stdout.destroy();
    expect(await run.finished).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('-o', () => {
  test('follows the extension, and replaces the file', async () => {
    const cwd = folderWith({ 'in.json': LINE, 'out.JSON': 'old' });
    expect((await wedgeway('solve in.json -o out.JSON', { cwd })).stdout).toMatch(/Length/);
    checkResult(parseScene(LINE), JSON.parse(readFileSync(join(cwd, 'out.JSON'), 'utf8')));
    expect(readdirSync(cwd).sort()).toEqual(['in.json', 'out.JSON']);
  });

  test.runIf(existsSync('/dev/full'))('a full disk gives one message', async () => {
    expect(await wedgeway('solve - --format csv -o /dev/full', { input: LINE })).toEqual({
      code: 1,
      stdout: '',
      stderr: 'error: /dev/full: it cannot be written: no space left on device.\n',
    });
  });

  test.skipIf(isWindows)('writes through a link, and keeps the mode', async () => {
    const cwd = folderWith({ 'in.json': LINE, 'real.csv': 'old' });
    chmodSync(join(cwd, 'real.csv'), 0o600);
    symlinkSync('real.csv', join(cwd, 'link.csv'));
    await wedgeway('solve in.json -o link.csv', { cwd });
    expect(readFileSync(join(cwd, 'real.csv'), 'utf8')).toMatch(/^distance/);
    expect(statSync(join(cwd, 'real.csv')).mode & 0o777).toBe(0o600);
  });
});

describe('a failure gives one message, and changes no file', () => {
  test.each<[string, RegExp]>([
    ['solve in.json -o ./in.json', /in.json: this is the input file/],
    ['solve in.json -o twin.json', /twin.json: this is the input file/],
    ['solve in.json -o missing/out.svg', /missing\/out.svg: it cannot be written: no such file/],
    ['solve in.json --format svg -o .', /it cannot be written: it is a folder/],
    ['solve in.json -o out.png', /only the app exports PNG/],
    ['solve in.json -o out.txt', /names no format/],
    ['solve in.json -o old.csv --step 1e-9', /limit of 2,000,000 samples/],
    ['solve in.json --format gpx -o old.csv', /--origin LAT,LON/],
    ['solve broken.json -o old.csv', /broken.json: Invalid JSON at line 2/],
    ['solve typo.json', /typo.json: waypoints\[0\].*"fov".*"fovDeg"/],
    ['solve absent.json', /absent.json: it cannot be read: no such file/],
    ['convert old.csv', /old.csv: .*--radius R/],
    ['solve in.json --k 4 --gap 1%', /--k.*cannot be used with.*--gap/],
    ['solve in.json --raduis 2', /Did you mean --radius/],
    ['in.json', /"in.json" is no command/],
  ])('%s', async (line, message) => {
    const files = {
      'broken.json': '{"turningRadius": 1,\n"waypoints": [}',
      'in.json': LINE,
      'old.csv': 'x,y\n1,2',
      'typo.json': '{"turningRadius": 1, "waypoints": [{"x": 0, "y": 0, "fov": 30}]}',
    };
    const cwd = folderWith(files);
    linkSync(join(cwd, 'in.json'), join(cwd, 'twin.json'));
    const { code, stdout, stderr } = await wedgeway(line, { cwd });
    expect([code, stdout, stderr]).toEqual([1, '', expect.stringMatching(/^error: .*\n$/)]);
    expect(stderr).toMatch(message);
    const after = readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]);
    expect(Object.fromEntries(after)).toEqual({ ...files, 'twin.json': LINE });
  });
});

test('convert prints the scene, with its notes apart and a warning of a flag that did nothing', async () => {
  const { stdout, stderr } = await wedgeway('convert - --radius 3 --layer tracks', {
    input: 'x,y,bearing\n1,2,30',
  });
  expect(parseScene(stdout).waypoints).toEqual([{ x: 1, y: 2, headingDeg: 60 }]);
  expect(stderr).toMatch(/^note: Read "bearing" as compass.*--headings\)\nwarning: --layer has no effect/);
});
