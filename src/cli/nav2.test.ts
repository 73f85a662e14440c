import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, wedgeway } from '../testing/command.ts';

const input = 'x,y,heading_deg\n0,0,0\n4,0,180\n';
const solve = (flags: string, cwd?: string) => wedgeway(`solve - --radius 1 ${flags}`, { input, cwd });

test('--format nav2 writes the parts for its goal tolerance', async () => {
  const { stdout, stderr } = await solve('--format nav2 --goal-tolerance 0.1');
  expect(stdout).toMatch(/^# Send .*\nxy_goal_tolerance: 0.1\nparts:\n- gear/);
  expect(stderr).toContain('warning: Send the parts in order.');
  expect((await solve('--format nav2 --goal-tolerance 1')).stderr).toContain('metres from 0.05 to 0.5');
});

test('the extension alone gives a single path, which points to it', async () => {
  const cwd = folderWith({});
  const { stderr } = await solve('-o path.yaml --goal-tolerance 0.1', cwd);
  expect(readFileSync(join(cwd, 'path.yaml'), 'utf8')).toMatch(/^header:/);
  expect(stderr).toMatch(/no effect without --format nav2.*The format nav2 writes it in 2 parts/s);
});
