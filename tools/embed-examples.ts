/** Writes packages/core/examples, with the files that they name, into a module. */
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { parse } from 'yaml';

const SOURCE = 'packages/core/examples';
const TARGET = 'packages/core/build';

const DECLARATION = `export declare const EMBEDDED: readonly {
  name: string;
  description: string;
  text: string;
  /** Base64, by file name. */
  files: Record<string, string>;
}[];
`;

async function embed(fileName: string): Promise<object> {
  const text = await readFile(`${SOURCE}/${fileName}`, 'utf8');
  const { name, bodies = [] } = parse(text) as { name?: string; bodies?: { file?: string }[] };
  const files: Record<string, string> = {};
  for (const { file } of bodies) {
    if (file !== undefined) files[file] = await readFile(`${SOURCE}/${file}`, 'base64');
  }
  const description = name ?? /^#\s*(.*)/.exec(text)?.[1];
  if (!description) throw new Error(`${fileName} needs a name or an opening comment`);
  return { name: basename(fileName, '.yaml'), description, text, files };
}

const fileNames = (await readdir(SOURCE)).filter((name) => name.endsWith('.yaml')).sort();
const examples = await Promise.all(fileNames.map(embed));
await mkdir(TARGET, { recursive: true });
await writeFile(`${TARGET}/examples.js`, `export const EMBEDDED = ${JSON.stringify(examples)};\n`);
await writeFile(`${TARGET}/examples.d.ts`, DECLARATION);
