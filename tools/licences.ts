import { readdir, readFile } from 'node:fs/promises';
import type { Metafile } from 'esbuild';

/** Our licence, followed by that of each package whose code is in the bundles. */
export async function licences(...bundles: Metafile[]): Promise<string> {
  const folders = bundles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .map((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  const texts = [await readFile('LICENSE', 'utf8')];
  for (const folder of new Set(folders.filter((folder) => folder !== undefined))) {
    const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file, so it cannot be bundled`);
    const title = `This bundle includes ${folder.replace(/.*node_modules\//, '')}:`;
    texts.push(`${title}\n\n${await readFile(`${folder}/${file}`, 'utf8')}`);
  }
  return texts.join('\n---\n\n');
}
