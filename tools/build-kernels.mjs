// @ts-check
/**
 * Compiles the kernels into `assembly/build/`, with an export for each kind of domain in each of:
 *
 *     simd.js     WebAssembly with SIMD, deflated and in base64
 *     scalar.js   WebAssembly without it
 *     js.js       JavaScript over typed arrays
 *
 * Arguments pick some of these, and some domains; `--names` keeps function names for a profiler.
 */
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { buildJs } from './kernels/javascript.mjs';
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

/** @param {boolean} simd */
function wasm(simd) {
  return async (/** @type {Flags} */ flags) =>
    `'${deflateSync(await buildWasm(flags, simd, keepNames), { level: 9 }).toString('base64')}'`;
}

/**
 * @typedef {object} Build
 * @property {string} type Of its exports.
 * @property {() => Promise<string>} [shared] Code that they have in common.
 * @property {(flags: Flags) => Promise<string>} make One of them.
 */

/** @type {Record<string, Build>} */
const BUILDS = {
  simd: { type: 'string', make: wasm(true) },
  scalar: { type: 'string', make: wasm(false) },
  js: {
    type: '() => unknown',
    shared: async () => `const instantiate = ${await buildJs(keepNames)};\n`,
    make: async (flags) => `() => instantiate(${JSON.stringify(flags)})`,
  },
};

/** @template T @param {Record<string, T>} table */
function chosen(table) {
  const named = Object.entries(table).filter(([name]) => args.includes(name));
  return named.length > 0 ? named : Object.entries(table);
}

await mkdir(OUT, { recursive: true });
for (const [name, { type, shared, make }] of chosen(BUILDS)) {
  let code = (await shared?.()) ?? '';
  for (const [domain, flags] of chosen(DOMAINS)) {
    code += `export const ${domain} = ${await make(flags)};\n`;
  }
  const types = Object.keys(DOMAINS).map((domain) => `export const ${domain}: ${type};\n`);
  await writeFile(join(OUT, `${name}.js`), code);
  await writeFile(join(OUT, `${name}.d.ts`), types.join(''));
}
