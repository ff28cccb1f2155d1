/**
 * Writes one declaration file for each entry of the core. It holds only the types that the entry's
 * exports use, so a user needs nothing of the kernels, which are not published.
 */
import { writeFile } from 'node:fs/promises';
import { generateDtsBundle } from 'dts-bundle-generator';

const ENTRIES = { index: 'index.ts', node: 'node/index.ts', internal: 'internal.ts' };

const declarations = generateDtsBundle(
  Object.values(ENTRIES).map((source) => ({
    filePath: `packages/core/src/${source}`,
    output: { noBanner: true, exportReferencedTypes: false },
  })),
  { preferredConfigPath: 'packages/core/tsconfig.types.json' },
);
for (const [index, name] of Object.keys(ENTRIES).entries()) {
  await writeFile(`packages/core/dist/${name}.d.ts`, declarations[index]);
}
