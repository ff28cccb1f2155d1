import { defineConfig } from 'vitest/config';
import { common } from '../../vitest.config.ts';

/** These tests take several seconds each, so `npm test` leaves them out. */
export default defineConfig({
  ...common,
  test: { ...common.test, include: ['test/slow/*.test.ts'] },
});
