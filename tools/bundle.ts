/**
 * Bundles a package into its `dist/`: `tsx tools/bundle.ts core|cli`.
 *
 * Everything but Node's own modules goes in. So the command starts several times faster than from
 * hundreds of files, an installation from git needs no sibling workspace, and a page can import the
 * core without a bundler. The folder is flat, so any chunk finds any entry beside it.
 */
import { cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { builtinModules } from 'node:module';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { minify } from 'vite';
import { BROWSER_SAVINGS } from './browser-savings.ts';
import { licences } from './licences.ts';

/** Entries that the core starts by URL, so that every bundle that holds the core needs them. */
const WORKERS: Record<string, string> = { worker: 'packages/core/src/node/worker.ts' };

/**
 * yargs lays out the help at every start, with a package that takes 80 ms to load the widths of all
 * of Unicode. In our help every character has a width of one.
 */
const PLAIN_WIDTHS: Plugin = {
  name: 'plain-widths',
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, ({ path, kind }) =>
      kind === 'import-statement' ? { path, namespace: 'plain' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'plain' }, () => ({
      contents: 'export default (text) => text.length;',
    }));
  },
};

const BUNDLES: Record<string, BuildOptions> = {
  core: {
    entryPoints: {
      index: 'packages/core/src/index.ts',
      node: 'packages/core/src/node/index.ts',
      internal: 'packages/core/src/internal.ts',
      ...WORKERS,
    },
  },
  cli: {
    entryPoints: { rarefy: 'packages/cli/src/main.ts', ...WORKERS },
    plugins: [PLAIN_WIDTHS],
    // Less to read at every start. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    // Bundled CommonJS packages require Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  },
};

const COMMON = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2023',
  logLevel: 'warning',
} satisfies BuildOptions;

const name = process.argv[2];
const outdir = `packages/${name}/dist`;

await rm(outdir, { recursive: true, force: true });
const external = ['node:*', ...builtinModules];
const { metafile } = await build({ ...COMMON, ...BUNDLES[name], outdir, external, metafile: true });
await writeFile(`${outdir}/LICENSE`, await licences(metafile));

if (name === 'cli') await cp('packages/web/dist/app', `${outdir}/app`, { recursive: true });
if (name === 'core') {
  // The main entry alone, for pages: shared chunks also hold what only the other entries use.
  const entryPoints = ['packages/core/src/index.ts'];
  const plugins = BROWSER_SAVINGS;
  await build({ ...COMMON, entryPoints, plugins, outdir: `${outdir}/browser`, minify: true });
  // What this second minifier writes gzips 4 % smaller.
  for (const file of await readdir(`${outdir}/browser`)) {
    if (file.startsWith('simd-')) continue;
    const path = `${outdir}/browser/${file}`;
    // The JavaScript kernels are only renamed, so that the engine gets the code that was tuned for it.
    const options = { module: true, compress: !file.startsWith('js-') };
    const { code, errors } = await minify(path, await readFile(path, 'utf8'), options);
    if (errors.length > 0) throw new Error(errors[0].message);
    await writeFile(path, code);
  }
  await cp(`${outdir}/LICENSE`, `${outdir}/browser/LICENSE`);
}
