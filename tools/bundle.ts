/**
 * Bundles a package into its `dist/`: `tsx tools/bundle.ts core|cli`.
 *
 * Our own packages go into the bundle, since an installation from git cannot see its sibling
 * workspaces. All others stay outside. The folder is flat, so any chunk finds any entry beside it.
 */
import { copyFile, readFile, rm } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { build, type Metafile, type Plugin } from 'esbuild';

interface Bundle {
  /** The source of each `dist/NAME.js`. */
  entries: Record<string, string>;
  /** The manifests under which the bundle is installed. */
  manifests: string[];
}

/** Entries that the core starts by URL, so that every bundle that holds the core needs them. */
const WORKERS: Record<string, string> = {};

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
  },
};

const leaveOthersOutside: Plugin = {
  name: 'leave-others-outside',
  setup(bundler) {
    bundler.onResolve({ filter: /^[@\w]/ }, ({ path, kind }) =>
      kind === 'entry-point' || path.startsWith('@rarefy/') ? undefined : { external: true },
    );
  },
};

function importedPackages({ outputs }: Metafile): Set<string> {
  const paths = Object.values(outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ external, path }) => external && !isBuiltin(path))
    .map(({ path }) => path.split('/', path.startsWith('@') ? 2 : 1).join('/'));
  return new Set(paths);
}

/** In the repository every package is at hand, so a missing one would only fail for a user. */
async function checkDeclared(packages: Set<string>, manifest: string): Promise<void> {
  const { dependencies } = JSON.parse(await readFile(manifest, 'utf8')) as { dependencies: object };
  const missing = [...packages].filter((name) => !(name in dependencies));
  if (missing.length === 0) return;
  console.error(`Add ${missing.join(', ')} to the dependencies in ${manifest}.`);
  process.exitCode = 1;
}

const name = process.argv[2];
const { entries, manifests } = BUNDLES[name];
const outdir = `packages/${name}/dist`;

await rm(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: entries,
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  metafile: true,
  plugins: [leaveOthersOutside],
  logLevel: 'warning',
});
await copyFile('LICENSE', `${outdir}/LICENSE`);
for (const manifest of manifests) await checkDeclared(importedPackages(metafile), manifest);
