import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { importCopies } from './scripts/import-copies.ts';

const ALL = ['src/**/*.test.{ts,tsx}', '{docs,scripts}/**/*.test.ts'];
const SLOW = 'src/**/*.slow.test.ts';
/** What `test:unit` leaves out: tests that run the built command, and those that solve scenes in bulk. */
const BEYOND_UNITS = ['src/cli/**', 'docs/**', '**/*.bulk.test.ts'];
/** Tests that mock a module get a process each. The rest share their modules, so that V8 compiles the solver once. */
const ISOLATED = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => /\.test\.tsx?$/.test(path) && /\bvi\.(mock|doMock)\(/.test(readFileSync(path, 'utf8')));

export default defineConfig(({ mode }) => {
  const plugins = [importCopies];
  if (mode === 'slow')
    return { plugins, test: { include: [SLOW], testTimeout: 3_600_000, fileParallelism: false } };
  const exclude = mode === 'unit' ? [SLOW, ...BEYOND_UNITS] : [SLOW];
  const test = { include: ALL, exclude, testTimeout: 120_000 };
  // A mutant's plugin would not reach into projects.
  if (mode === 'mutants') return { plugins, test };
  return {
    test: {
      // The default leaves a core free, which on two cores doubles the time.
      maxWorkers: '100%',
      projects: [
        { plugins, test: { ...test, name: 'isolated', include: ISOLATED } },
        { plugins, test: { ...test, name: 'shared', exclude: [...exclude, ...ISOLATED], isolate: false } },
      ],
    },
  };
});
