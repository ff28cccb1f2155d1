/** Bundles the script of a 3D report into a module, as text with the hash by which the page allows it. */
import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { licences } from './licences.ts';

const TARGET = 'packages/core/build';

const { outputFiles, metafile } = await build({
  entryPoints: ['packages/core/src/report/viewer/main.ts'],
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  legalComments: 'none',
  write: false,
  metafile: true,
});
const script = `/*\n${await licences(metafile)}*/\n${outputFiles[0].text}`;
if (/<\/script|<!--/i.test(script)) throw new Error('The script would end its own element.');
const hash = `sha256-${createHash('sha256').update(script).digest('base64')}`;

await mkdir(TARGET, { recursive: true });
await writeFile(
  `${TARGET}/viewer.js`,
  `export const VIEWER = ${JSON.stringify({ script, hash })};\n`,
);
await writeFile(
  `${TARGET}/viewer.d.ts`,
  'export declare const VIEWER: { script: string; hash: string };\n',
);
