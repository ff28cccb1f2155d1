/**
 * Bundles a package into its `dist/`: `tsx tools/bundle.ts core|cli`.
 *
 * A package's `dependencies` stay outside, and all else goes in. The command has none: it starts
 * several times faster from one file than from hundreds, and an installation from git cannot see
 * its sibling workspaces. The folder is flat, so any chunk finds any entry beside it.
 */
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { builtinModules } from 'node:module';
import { build, type Metafile } from 'esbuild';

interface Bundle {
  /** The source of each `dist/NAME.js`. */
  entries: Record<string, string>;
  /** The manifests under which the bundle is installed. */
  manifests: string[];
  /** Code to begin each file with. */
  banner?: string;
}

/** Entries that the core starts by URL, so that every bundle that holds the core needs them. */
const WORKERS: Record<string, string> = { worker: 'packages/core/src/node/worker.ts' };

const BUNDLES: Record<string, Bundle> = {
  core: {
    entries: {
      index: 'packages/core/src/index.ts',
      node: 'packages/core/src/node/index.ts',
      internal: 'packages/core/src/internal.ts',
      ...WORKERS,
    },
    manifests: ['packages/core/package.json'],
  },
  cli: {
    entries: { rarefy: 'packages/cli/src/main.ts', ...WORKERS },
    manifests: ['packages/cli/package.json', 'package.json'],
    // Bundled CommonJS packages require Node's own modules.
    banner:
      "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
};

async function dependenciesOf(manifest: string): Promise<string[]> {
  const { dependencies } = JSON.parse(await readFile(manifest, 'utf8')) as {
    dependencies?: object;
  };
  return Object.keys(dependencies ?? {});
}

/** What is installed beside the bundle under every one of its manifests. */
async function installedBeside(manifests: string[]): Promise<string[]> {
  const [first, ...others] = await Promise.all(manifests.map(dependenciesOf));
  return first.filter((name) => others.every((names) => names.includes(name)));
}

/** Our licence, followed by that of each package whose code is in the bundle. */
async function licences({ inputs }: Metafile): Promise<string> {
  const folders = Object.keys(inputs).map(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0],
  );
  const texts = [await readFile('LICENSE', 'utf8')];
  for (const folder of new Set(folders.filter((folder) => folder !== undefined))) {
    // The loader is published without the licence that it shares with the compiler.
    const holder = folder.replace('@assemblyscript/loader', 'assemblyscript');
    const file = (await readdir(holder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file; list it under dependencies`);
    const title = `This bundle includes ${folder.replace(/.*node_modules\//, '')}:`;
    texts.push(`${title}\n\n${await readFile(`${holder}/${file}`, 'utf8')}`);
  }
  return texts.join('\n---\n\n');
}

const name = process.argv[2];
const { entries, manifests, banner = '' } = BUNDLES[name];
const outdir = `packages/${name}/dist`;

await rm(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: entries,
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2023',
  external: ['node:*', ...builtinModules, ...(await installedBeside(manifests))],
  banner: { js: banner },
  metafile: true,
  logLevel: 'warning',
});
await writeFile(`${outdir}/LICENSE`, await licences(metafile));
