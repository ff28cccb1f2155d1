// @ts-check
/**
 * Compiles the kernels into `assembly/build/`, once for each kind of domain and each of:
 *
 *     simd.js     WebAssembly with SIMD, as base64
 *     scalar.js   WebAssembly without it
 *     js.js       JavaScript over typed arrays
 *
 * Arguments pick some of these, and some domains; `--names` keeps function names for a profiler.
 */
import { execFile } from 'node:child_process';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { build } from 'esbuild';

const SOURCE = fileURLToPath(new URL('../assembly', import.meta.url));
const OUT = join(SOURCE, 'build');
const CTOR_EVAL = join(
  dirname(createRequire(import.meta.url).resolve('binaryen/package.json')),
  'bin/wasm-ctor-eval',
);

/** @typedef {{ BUILD_DIMENSION: number, BUILD_AXISYMMETRIC: number }} Flags */

/** @type {Record<string, Flags>} */
const DOMAINS = {
  line: { BUILD_DIMENSION: 1, BUILD_AXISYMMETRIC: 0 },
  plane: { BUILD_DIMENSION: 2, BUILD_AXISYMMETRIC: 0 },
  revolved: { BUILD_DIMENSION: 2, BUILD_AXISYMMETRIC: 1 },
  space: { BUILD_DIMENSION: 3, BUILD_AXISYMMETRIC: 0 },
};

const args = process.argv.slice(2);
const keepNames = args.includes('--names');

/**
 * The text of a source file; without SIMD, the particle loops come from `scalar/`.
 *
 * @param {string} path
 * @param {boolean} simd
 */
async function readSource(path, simd) {
  const text = await readFile(path, 'utf8');
  return simd ? text : text.replace("'./simd/index'", "'./scalar/index'");
}

/**
 * @param {Flags} flags
 * @param {boolean} simd
 * @param {string} file
 */
async function compile(flags, simd, file) {
  const { error, stderr } = await asc.main(
    [
      ...['index.ts', '--baseDir', SOURCE, '--outFile', file, '--runtime', 'stub', '--debug'],
      ...['--exportStart', 'start', '--initialMemory', '1', '--noAssert', '--use', 'abort='],
      ...Object.entries(flags).flatMap(([name, value]) => ['--use', `${name}=${value}`]),
      // The warning is that helpers pass vectors, which matters only for exports.
      ...(simd ? ['--enable', 'simd', '--disableWarning', '112'] : []),
    ],
    { readFile: (name, base) => readSource(resolve(base, name), simd).catch(() => null) },
  );
  if (error) throw new Error(stderr.toString());
}

/**
 * The source has no inlining hints, so that it stays JavaScript too, and Node's V8 inlines nothing
 * itself. Running the module's start now puts its scratch objects at constant addresses.
 *
 * @param {Flags} flags
 * @param {boolean} simd
 */
async function buildWasm(flags, simd) {
  const file = join(OUT, `${Object.values(flags).join('-')}-${simd}.wasm`);
  const features = ['--enable-bulk-memory', '--enable-nontrapping-float-to-int', '--enable-simd'];
  await compile(flags, simd, file);
  const evaluate = [CTOR_EVAL, file, '-o', file, '-g', '--ctors=start', ...features];
  await promisify(execFile)(process.execPath, evaluate);
  const module = binaryen.readBinary(await readFile(file));
  await rm(file);
  if (module.getExport('start')) throw new Error("The kernels' start could not be run ahead.");

  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } =
    binaryen.Features;
  const baseline = BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt;
  module.setFeatures(baseline | (simd ? SIMD128 : 0));
  binaryen.setDebugInfo(keepNames);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setLowMemoryUnused(true);
  binaryen.setAllowInliningFunctionsWithLoops(false);
  binaryen.setOneCallerInlineMaxSize(Number(process.env.ONE ?? -1));
  binaryen.setAlwaysInlineMaxSize(Number(process.env.ALWAYS ?? 30));
  binaryen.setFlexibleInlineMaxSize(Number(process.env.FLEX ?? 250));
  module.optimize();
  module.optimize();
  const bytes = module.emitBinary();
  module.dispose();
  return `'${Buffer.from(bytes).toString('base64')}'`;
}

/**
 * The same source as a function that makes a fresh set of kernels, since modules keep state.
 *
 * @param {Flags} flags
 */
async function buildJs(flags) {
  const { outputFiles } = await build({
    entryPoints: [join(SOURCE, 'index.ts')],
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'kernels',
    target: 'es2022',
    minifySyntax: true,
    tsconfigRaw: {},
    define: Object.fromEntries(Object.entries(flags).map(([name, value]) => [name, `${value}`])),
    plugins: [
      {
        name: 'javascript-twins',
        setup(bundler) {
          bundler.onResolve({ filter: /\/platform$/ }, () => ({
            path: join(SOURCE, 'scalar/platform.ts'),
          }));
          bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
            contents: await readSource(path, false),
            loader: 'ts',
          }));
        },
      },
    ],
  });
  return `() => {\n${outputFiles[0].text}return kernels;\n}`;
}

/** @type {Record<string, { type: string, make: (flags: Flags) => Promise<string> }>} */
const BUILDS = {
  simd: { type: 'string', make: (flags) => buildWasm(flags, true) },
  scalar: { type: 'string', make: (flags) => buildWasm(flags, false) },
  js: { type: '() => unknown', make: buildJs },
};

/** @template T @param {Record<string, T>} table */
function chosen(table) {
  const named = Object.entries(table).filter(([name]) => args.includes(name));
  return named.length > 0 ? named : Object.entries(table);
}

/** @param {string} name */
async function writeBuild(name) {
  const { type, make } = BUILDS[name];
  const exports = await Promise.all(
    chosen(DOMAINS).map(
      async ([domain, flags]) => `export const ${domain} = ${await make(flags)};\n`,
    ),
  );
  const types = Object.keys(DOMAINS).map((domain) => `export const ${domain}: ${type};\n`);
  await writeFile(join(OUT, `${name}.js`), exports.join(''));
  await writeFile(join(OUT, `${name}.d.ts`), types.join(''));
}

/** @param {string} name */
function writeInOwnProcess(name) {
  const others = args.filter((arg) => !(arg in BUILDS));
  return promisify(execFile)(process.execPath, [process.argv[1], name, ...others]);
}

await mkdir(OUT, { recursive: true });
const [first, ...others] = chosen(BUILDS).map(([name]) => name);
await Promise.all([...others.map(writeInOwnProcess), writeBuild(first)]);
