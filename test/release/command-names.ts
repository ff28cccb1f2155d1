/** The names that the command takes, prints and writes. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, readTable } from './stored.ts';

/** Lists of names, by their kind. */
export type Names = Record<string, string[]>;

type Command = (...args: string[]) => string;

/** It has all that adds a file, a column or a key to the output. */
export const SAMPLE_CASE = `
name: Sample
gas: argon
domain: { x: [0, 4 cm], y: [0, 3 cm], cells: [4, 3], refine: { levels: 1 } }
initial: { numberDensity: 1e20, temperature: 300, velocity: [500, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMin: { type: wall, temperature: 300 }, yMax: inflow }
bodies:
  - { name: block, shape: box, min: [15 mm, 12 mm], max: [25 mm, 18 mm], wall: { temperature: 300 } }
solver: { method: dsmc }
particles: { perCell: 20 }
time: { step: 1 us, end: 40 us, averageFrom: 8 us }
output: { every: 40 us }
`;

const matches = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, name]) => name);

/** As `run`, `run <case>`, `run --out` and `converge --field T`. */
function commandsAndFlags(rarefy: Command): string[] {
  const flags = (help: string): string[] =>
    help.split(/^(?= {2}-\w, --| {6}--)/m).flatMap((option) => {
      const [, short, long] = /^ +(?:(-\w), )?(--[\w-]+)/.exec(option) ?? [];
      const choices = matches(/\[choices:([^\]]*)]/.exec(option)?.[1] ?? '', /"([^"]+)"/g);
      return [short, long, ...choices.map((choice) => `${long} ${choice}`)].filter(Boolean);
    });
  const help = rarefy('--help');
  return [
    ...flags(help),
    ...matches(help, /^ {2}rarefy (\w+)/gm).flatMap((command) => [
      command,
      ...flags(rarefy(command, '--help')).map((flag) => `${command} ${flag}`),
    ]),
  ];
}

interface Schema {
  $ref?: string;
  properties?: Record<string, Schema>;
  items?: Schema;
  prefixItems?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  enum?: unknown[];
  const?: unknown;
}

/** As `bodies[].wall.temperature` and `solver.method = cn`. */
function caseKeys(whole: Schema, schema = whole, path = ''): string[] {
  const { $ref, properties = {}, items, prefixItems = [], anyOf, oneOf, allOf } = schema;
  const target = $ref
    ?.split('/')
    .slice(1)
    .reduce((parent, key) => (parent as Record<string, Schema>)[key], whole);
  const words = schema.enum ?? ('const' in schema ? [schema.const] : []);
  return [
    ...words.map((word) => `${path} = ${String(word)}`),
    ...[target, anyOf, oneOf, allOf]
      .flat()
      .flatMap((one) => (one ? caseKeys(whole, one, path) : [])),
    ...[items, prefixItems]
      .flat(2)
      .flatMap((one) => (one ? caseKeys(whole, one, `${path}[]`) : [])),
    ...Object.entries(properties).flatMap(([key, value]) => {
      const inner = path ? `${path}.${key}` : key;
      return [inner, ...caseKeys(whole, value, inner)];
    }),
  ];
}

function keyPaths(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keyPaths(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => {
    const inner = path ? `${path}.${key}` : key;
    return [inner, ...keyPaths(item, inner)];
  });
}

/** A folder's files, and the columns, arrays or keys within each. */
function outputNames(command: string, folder: string): Names {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const names: Names = { [`files of ${command}`]: files.map((file) => file.replace('\\', '/')) };
  for (const file of files.filter((name) => /^[\w-]+\.\w+$/.test(name))) {
    if (file.endsWith('.csv')) names[file] = Object.keys(readTable(folder, file));
    if (file.endsWith('.json')) names[file] = keyPaths(readJson(folder, file));
    if (/\.vt[up]$/.test(file)) {
      names[file] = matches(readFileSync(join(folder, file), 'latin1'), / Name="([^"]+)"/g);
    }
  }
  return names;
}

/** @param folder An empty one to work in. */
export function commandNames(root: string, folder: string): Names {
  const rarefy: Command = (...args) =>
    execFileSync(process.execPath, [join(root, 'packages/cli/dist/rarefy.js'), ...args], {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  writeFileSync(join(folder, 'sample.yaml'), SAMPLE_CASE);
  rarefy('run', 'sample.yaml', '--out', 'run');
  rarefy(
    'converge',
    'sample.yaml',
    '--out',
    'study',
    '--steps',
    '2us,1us,0.5us',
    '--methods',
    'cn',
  );
  return {
    'commands and flags': commandsAndFlags(rarefy),
    examples: matches(rarefy('init'), /^ *([a-z][\w-]+) {2}/gm),
    'case keys': caseKeys(JSON.parse(rarefy('schema')) as Schema),
    'check --json': keyPaths(JSON.parse(rarefy('check', 'sample.yaml', '--json'))),
    ...outputNames('run', join(folder, 'run')),
    ...outputNames('converge', join(folder, 'study')),
  };
}
