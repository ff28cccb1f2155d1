import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';
import base from './tsconfig.base.json' with { type: 'json' };
import { NoSkips } from './tools/no-skips.ts';

/** Tests import the packages by name and get their source, as the type checker does. */
const alias = Object.entries(base.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{assembly,packages,test,tools}/**/*.test.ts'],
    exclude: [...configDefaults.exclude, 'test/{installation,mpi,web}/**'],
    maxWorkers: '100%',
    // Only a guard against hangs: no test may depend on the machine's speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: process.env.RAREFY_NO_SKIPS ? ['default', new NoSkips()] : ['default'],
  },
});
