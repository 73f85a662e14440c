import { defineConfig } from 'vitest/config';
import { importCopies } from './scripts/import-copies.ts';

const ALL = ['src/**/*.test.{ts,tsx}', '{docs,scripts}/**/*.test.ts'];
const SLOW = 'src/**/*.slow.test.ts';
/** What `test:unit` leaves out: tests that run the built command, and those that solve scenes in bulk. */
const BEYOND_UNITS = ['src/cli/**', 'docs/**', '**/*.bulk.test.ts'];
/** Tests that mock a module. The rest share their modules, so V8 compiles the solver once. */
const ISOLATED = [
  'src/solver/best-order/prove-order.bulk.test.ts',
  'src/solver/detours/route/links/candidates.test.ts',
  'src/solver/smooth/last-resorts.bulk.test.ts',
];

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
