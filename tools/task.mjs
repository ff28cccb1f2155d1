// @ts-check
/** The npm scripts. Each installs and builds what it needs, so that all work on a fresh clone. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  buildAll,
  buildCommand,
  install,
  ROOT,
  runTool,
  undoLinkToTemporaryClone,
} from './set-up.mjs';

const COMMAND = join(ROOT, 'packages/cli/dist/rarefy.js');
const FIRST_EXAMPLE = join(ROOT, 'packages/core/examples/couette-rarefied.yaml');

/**
 * Without a command, the arguments are options for the run of the first example.
 *
 * @param {string[]} args
 */
async function start(args) {
  buildCommand();
  const hasCommand = args.length > 0 && /^([^-]|-h$|--help$|--version$)/.test(args[0]);
  process.argv = [process.argv[0], COMMAND, ...(hasCommand ? [] : ['run', FIRST_EXAMPLE]), ...args];
  // npm has moved to the repository's root, but paths are relative to where the user is.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(pathToFileURL(COMMAND).href);
}

/** @param {string[]} args */
function test(args) {
  if (args.length === 0)
    return runTool('nx', ['run', 'rarefy:test', '--output-style=stream-without-prefixes']);
  // nx would take some of vitest's options for its own.
  buildCommand();
  runTool('vitest', ['run', ...args]);
}

/** @param {string} path */
function script(path) {
  return (/** @type {string[]} */ args) => {
    buildCommand();
    runTool('tsx', [path, ...args]);
  };
}

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const TASKS = {
  start,
  test,
  'test:web': () =>
    runTool('nx', ['run', 'rarefy:test-web', '--output-style=stream-without-prefixes']),
  'test:mpi': () =>
    runTool('nx', ['run', 'rarefy:test-mpi', '--output-style=stream-without-prefixes']),
  'test:slow': () =>
    runTool('nx', ['run', 'rarefy:test-slow', '--output-style=stream-without-prefixes']),
  build: buildAll,
  prepare() {
    buildCommand();
    undoLinkToTemporaryClone();
  },
  lint: () => runTool('nx', ['run-many', '--targets=lint,typecheck', '--output-style=static']),
  validate: script('test/validation/main.ts'),
  paper: script('test/paper/main.ts'),
  benchmark: script('benchmarks/main.ts'),
};

const [name, ...args] = process.argv.slice(2);
install();
await TASKS[name](args);
