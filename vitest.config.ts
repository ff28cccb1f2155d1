import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig, mergeConfig } from 'vitest/config';
import base from './tsconfig.base.json' with { type: 'json' };
import { NoSkips } from './tools/no-skips.ts';

/** Tests import the packages by name and get their source, as the type checker does. */
const alias = Object.entries(base.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

/** What the suites that `npm test` leaves out have in common with it. */
export const common = defineConfig({
  resolve: { alias },
  test: {
    maxWorkers: '100%',
    // Only a guard against hangs: no test may depend on the machine's speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: process.env.RAREFY_NO_SKIPS ? ['default', new NoSkips()] : ['default'],
  },
});

/** The files that call `vi.mock`, which needs a process to itself. */
const MOCKING = [
  'packages/core/src/model/particle-fields.test.ts',
  'packages/core/src/run/screening.test.ts',
];

export default mergeConfig(common, {
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{assembly,packages,test,tools}/**/*.test.ts'],
          exclude: [...configDefaults.exclude, 'test/{installation,mpi,slow,web}/**', ...MOCKING],
          // Loading and optimising the core and its kernels takes longer than most files do.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING } },
    ],
  },
});
