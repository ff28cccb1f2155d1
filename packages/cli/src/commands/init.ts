import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Example, examples, offer } from '@rarefy/core/internal';
import type { CommandModule } from 'yargs';
import { UsageError } from '../failure.ts';
import { formatTable } from '../terminal/format.ts';
import { printMessages, printResults } from '../terminal/print.ts';

function listExamples(): void {
  const rows = examples().map(({ name, description }) => [name, description]);
  printResults(formatTable(rows, 2));
  printMessages(['', 'Write one out with: rarefy init NAME']);
}

function findExample(typed: string): Example {
  const all = examples();
  const name = typed.toLowerCase().replace(/\.yaml$/, '');
  const example = all.find((candidate) => candidate.name === name);
  if (example) return example;
  const names = all.map((candidate) => candidate.name);
  throw new UsageError(`There is no example ${JSON.stringify(typed)}; ${offer(name, names)}`);
}

/** Whether a file has yet to be written. One that holds something else is refused. */
async function isAbsent(path: string, content: Uint8Array): Promise<boolean> {
  try {
    if ((await readFile(path)).equals(content)) return false;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return true;
  }
  throw new UsageError(`${path} already exists and differs from the example; move it away first`);
}

async function writeExample({ name, text, files }: Example): Promise<void> {
  const casePath = `${name}.yaml`;
  const contents = Object.entries({ [casePath]: Buffer.from(text), ...files });
  const absent = await Promise.all(contents.map(([path, content]) => isAbsent(path, content)));
  for (const [index, [path, content]] of contents.entries()) {
    if (absent[index]) {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content, { flag: 'wx' });
    }
    printMessages([absent[index] ? `Wrote ${path}` : `${path} is already there`]);
  }
  printMessages([`Run it with: rarefy run ${casePath}`]);
}

export const initCommand: CommandModule<object, { example: string | undefined }> = {
  command: 'init [example]',
  describe: 'List the examples, or write one out as a commented case file',
  builder: (parser) =>
    parser.positional('example', { type: 'string', describe: 'The name of an example' }),
  handler: ({ example }) =>
    example === undefined ? listExamples() : writeExample(findExample(example)),
};
