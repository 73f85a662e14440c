import { defineConfig } from 'vitest/config';

const SLOW = 'src/**/*.slow.test.ts';
/** What `test:unit` leaves out: tests that run the built command, and those that solve scenes in bulk. */
const BEYOND_UNITS = ['src/cli/**', 'docs/**', '**/*.bulk.test.ts'];

export default defineConfig(({ mode }) => ({
  test:
    mode === 'slow'
      ? { include: [SLOW], testTimeout: 3_600_000, fileParallelism: false }
      : {
          include: ['src/**/*.test.{ts,tsx}', '{docs,scripts}/**/*.test.ts'],
          exclude: mode === 'unit' ? [SLOW, ...BEYOND_UNITS] : [SLOW],
          // Threads start sooner than processes, and only the command's tests need one of their own.
          pool: mode === 'unit' ? 'threads' : 'forks',
          testTimeout: 120_000,
          // The default leaves a core free, which on two cores doubles the time.
          maxWorkers: '100%',
        },
}));
