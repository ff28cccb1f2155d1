// @ts-check
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { readSource, SOURCE } from './source.mjs';

/** @type {import('esbuild').Plugin} */
const takeTwins = {
  name: 'take-twins',
  setup(bundler) {
    bundler.onResolve({ filter: /\/platform$/ }, () => ({
      path: join(SOURCE, 'base/platform.javascript.ts'),
    }));
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: await readSource(path, false),
      loader: 'ts',
    }));
  },
};

/**
 * The kernels as the text of a function that makes a fresh set of them, since modules keep state.
 * It takes the build's flags: the engine folds them in as it optimises, so one text serves all domains.
 *
 * @param {boolean} keepNames
 */
export async function buildJs(keepNames) {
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
    plugins: [takeTwins],
  });
  // The bundler declares all with var, which would keep the engine from folding in the constants.
  const code = outputFiles[0].text.replace(/^ {2}var /gm, '  const ');
  const packed = await transform(code, { minifyWhitespace: !keepNames });
  return `({ BUILD_DIMENSION, BUILD_AXISYMMETRIC }) => {\n${packed.code}return kernels;\n}`;
}
