/**
 * Writes one declaration file for each entry of a package: `tsx tools/bundle-types.ts core|web`.
 * It holds only the types that the entry's exports use, so a user needs no other package of ours.
 */
import { writeFile } from 'node:fs/promises';
import { generateDtsBundle } from 'dts-bundle-generator';

const ENTRIES: Record<string, Record<string, string>> = {
  core: { index: 'index.ts', node: 'node/index.ts', internal: 'internal.ts' },
  web: { element: 'element/types.ts' },
};

const [folder, entries] = [`packages/${process.argv[2]}`, ENTRIES[process.argv[2]]];
const declarations = generateDtsBundle(
  Object.values(entries).map((source) => ({
    filePath: `${folder}/src/${source}`,
    output: { noBanner: true, exportReferencedTypes: false, inlineDeclareGlobals: true },
  })),
  { preferredConfigPath: 'packages/core/tsconfig.types.json' },
);
for (const [index, name] of Object.keys(entries).entries()) {
  await writeFile(`${folder}/dist/${name}.d.ts`, declarations[index]);
}
