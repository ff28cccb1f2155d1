// @ts-check
/**
 * Compiles the kernels into `assembly/build/`, for each kind of domain in each of:
 *
 *     simd.js     WebAssembly with SIMD, packed as `tools/kernels/pack.mjs` describes
 *     scalar.js   WebAssembly without it
 *     js.js       JavaScript over typed arrays
 *
 * Arguments pick some of these, and some domains; `--names` keeps function names for a profiler.
 */
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildJs } from './kernels/javascript.mjs';
import { pack } from './kernels/pack.mjs';
import { SOURCE } from './kernels/source.mjs';
import { buildWasm } from './kernels/wasm.mjs';

const OUT = join(SOURCE, 'build');

/** @typedef {import('./kernels/source.mjs').Flags} Flags */

/** @type {Record<string, Flags>} */
const DOMAINS = {
  line: { BUILD_DIMENSION: 1, BUILD_AXISYMMETRIC: 0 },
  plane: { BUILD_DIMENSION: 2, BUILD_AXISYMMETRIC: 0 },
  revolved: { BUILD_DIMENSION: 2, BUILD_AXISYMMETRIC: 1 },
  space: { BUILD_DIMENSION: 3, BUILD_AXISYMMETRIC: 0 },
};

const args = process.argv.slice(2);
const keepNames = args.includes('--names');

/** @template T @param {Record<string, T>} table */
function chosen(table) {
  const named = Object.entries(table).filter(([name]) => args.includes(name));
  return named.length > 0 ? named : Object.entries(table);
}

/** @typedef {{ code: string, types: string }} Module */

/** @param {boolean} simd @returns {Promise<Module>} */
async function wasm(simd) {
  /** @type {Record<string, Uint8Array>} */
  const modules = {};
  for (const [domain, flags] of chosen(DOMAINS)) {
    modules[domain] = await buildWasm(flags, simd, keepNames);
  }
  return {
    code: `export default ${JSON.stringify(await pack(modules))};\n`,
    types:
      'type Place = { starts: number[]; length: number };\n' +
      'declare const modules: { prefixes: number[]; places: Record<string, Place>; strands: string[] };\n' +
      'export default modules;\n',
  };
}

/** @returns {Promise<Module>} */
async function javaScript() {
  const makers = chosen(DOMAINS).map(
    ([domain, flags]) => `export const ${domain} = () => instantiate(${JSON.stringify(flags)});\n`,
  );
  const types = Object.keys(DOMAINS).map((domain) => `export const ${domain}: () => unknown;\n`);
  return {
    code: `const instantiate = ${await buildJs(keepNames)};\n${makers.join('')}`,
    types: types.join(''),
  };
}

const BUILDS = { simd: () => wasm(true), scalar: () => wasm(false), js: javaScript };

await mkdir(OUT, { recursive: true });
for (const [name, make] of chosen(BUILDS)) {
  const { code, types } = await make();
  await writeFile(join(OUT, `${name}.js`), code);
  await writeFile(join(OUT, `${name}.d.ts`), types);
}
