/** Lists every name of a built checkout on which a user's program, script or case may depend. */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as core from '@rarefy/core';
import type * as node from '@rarefy/core/node';
import ts from 'typescript';
import { commandNames, type Names, SAMPLE_CASE } from './command-names.ts';
import { readJson } from './stored.ts';

export interface Library {
  core: typeof core;
  node: typeof node;
}

const ENTRIES = ['@rarefy/core', '@rarefy/core/node'];

/** What each entry point exports to the type checker, with the members, as `Simulation.run`. */
function typeNames(root: string): Names {
  type Config = { compilerOptions: { paths: Record<string, string[]> } };
  const { paths } = readJson<Config>(root, 'tsconfig.base.json').compilerOptions;
  const files = ENTRIES.map((entry) => join(root, paths[entry][0]));
  const options = { lib: ['lib.es2023.d.ts'], types: [], strict: true };
  // The dependencies' declarations take seconds to read, and no public type rests on them.
  const fileExists = (path: string): boolean =>
    !path.slice(root.length).includes('node_modules') && ts.sys.fileExists(path);
  const program = ts.createProgram(files, options, {
    ...ts.createCompilerHost(options),
    fileExists,
  });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }: ts.Symbol): boolean =>
    !declarations.some((place) => program.isSourceFileDefaultLibrary(place.getSourceFile()));
  const withMembers = (symbol: ts.Symbol): string[] => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const members = (type.isUnion() ? type.types : [type])
      .filter((part) => !checker.isTupleType(part))
      .flatMap((part) => checker.getPropertiesOfType(part).filter(isOurs));
    return [symbol.name, ...members.map(({ name }) => `${symbol.name}.${name}`)];
  };
  return Object.fromEntries(
    files.map((file, at) => {
      const entry = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
      return [`types of ${ENTRIES[at]}`, checker.getExportsOfModule(entry).flatMap(withMembers)];
    }),
  );
}

function packageNames(root: string): string[] {
  type Manifest = { name: string; bin?: object; exports?: Record<string, object> };
  return ['.', 'packages/cli', 'packages/core', 'packages/web'].flatMap((folder) => {
    const { name, bin = {}, exports = {} } = readJson<Manifest>(root, folder, 'package.json');
    return [
      ...Object.keys(bin).map((program) => `${name} bin ${program}`),
      ...Object.entries(exports).flatMap(([entry, conditions]) =>
        Object.keys(conditions).map((condition) => `${name}${entry.slice(1)} ${condition}`),
      ),
    ];
  });
}

function elementAttributes(root: string): string[] {
  const folder = join(root, 'packages/web/src/element');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .flatMap((text) => [...text.matchAll(/(?:get|has)Attribute\('([\w-]+)'\)/g)])
    .map(([, attribute]) => attribute);
}

/** The members that the types declare and the objects have. */
async function objectMembers(library: Library, types: Names, folder: string): Promise<string[]> {
  const Simulation = await library.node.createSimulation(library.core.parseCase(SAMPLE_CASE));
  const OutputFolder = await library.node.openOutputFolder(folder);
  const objects: Record<string, object | undefined> = { Simulation, OutputFolder };
  await Simulation.dispose();
  OutputFolder.close();
  return Object.values(types)
    .flat()
    .filter((name) => {
      const [type, member] = name.split('.');
      return member in (objects[type] ?? {});
    });
}

export async function listNames(root: string, library: Library): Promise<Names> {
  const scratch = mkdtempSync(join(tmpdir(), 'rarefy-names-'));
  try {
    const types = typeNames(root);
    const names: Names = {
      packages: packageNames(root),
      'exports of @rarefy/core': Object.keys(library.core),
      'exports of @rarefy/core/node': Object.keys(library.node),
      ...types,
      'members of objects': await objectMembers(library, types, join(scratch, 'library')),
      'attributes of the element': elementAttributes(root),
      ...commandNames(root, scratch),
    };
    return Object.fromEntries(
      Object.entries(names).map(([kind, list]) => [kind, [...new Set(list)].sort()]),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
