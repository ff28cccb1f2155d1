import { defineConfig } from 'vitest/config';

/** These tests need the registry and compile the kernels afresh, so `npm test` leaves them out. */
export default defineConfig({
  test: { include: ['test/installation/*.test.ts'], testTimeout: 900_000, hookTimeout: 900_000 },
});
