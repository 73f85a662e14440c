import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['src/**/*.test.{ts,tsx}', 'docs/**/*.test.ts'], testTimeout: 120_000 },
});
