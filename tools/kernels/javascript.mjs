// @ts-check
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { readSource, SOURCE } from './source.mjs';

/** @type {import('esbuild').Plugin} */
const takeTwins = {
  name: 'take-twins',
  setup(bundler) {
    bundler.onResolve({ filter: /\/platform$/ }, () => ({
      path: join(SOURCE, 'scalar/platform.ts'),
    }));
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: await readSource(path, false),
      loader: 'ts',
    }));
  },
};

/**
 * The kernels as the text of a function that makes a fresh set of them, since modules keep state.
 *
 * @param {import('./source.mjs').Flags} flags
 * @param {boolean} keepNames
 */
export async function buildJs(flags, keepNames) {
  const { outputFiles } = await build({
    entryPoints: [join(SOURCE, 'index.ts')],
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'kernels',
    target: 'es2022',
    minifySyntax: true,
    minifyIdentifiers: !keepNames,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    define: Object.fromEntries(Object.entries(flags).map(([name, value]) => [name, `${value}`])),
    plugins: [takeTwins],
  });
  // The bundler declares all with var, which would keep the engine from folding in the constants.
  const code = outputFiles[0].text.replace(/^ {2}var /gm, '  const ');
  // Under 32 kB, so that gzip finds each domain's kernels again in the next one's.
  const packed = await transform(code, { minifyWhitespace: !keepNames });
  return `() => {\n${packed.code}return kernels;\n}`;
}
