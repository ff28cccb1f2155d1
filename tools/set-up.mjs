// @ts-check
/** Gets a clone ready. It runs before anything is installed, so it needs nothing but Node. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

const STANDARD_ERROR = 2;

/**
 * Runs a program in the repository, and ends this process if it fails.
 *
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 */
function run(program, args, options) {
  const { status, error, stdout, stderr } = spawnSync(program, args, { cwd: ROOT, ...options });
  if (status === 0) return;
  for (const captured of [stdout, stderr]) process.stderr.write(captured ?? '');
  if (error) console.error(error.message);
  process.exit(status ?? 1);
}

/**
 * Runs the command of an installed package that has the same name.
 *
 * @param {string} name
 * @param {string[]} args
 * @param {import('node:child_process').StdioOptions} stdio
 */
export function runTool(name, args, stdio = 'inherit') {
  const folder = join(ROOT, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const script = join(folder, typeof bin === 'string' ? bin : bin[name]);
  run(process.execPath, [script, ...args], { stdio, maxBuffer: Infinity });
}

/** Installs what the lock file lists, unless that very list has been installed before. */
export function install() {
  const stamp = join(ROOT, 'node_modules', '.rarefy-installed');
  const lock = readFileSync(join(ROOT, 'package-lock.json'));
  const digest = createHash('sha256').update(lock).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.error('Installing the dependencies…');
  // The options of an npm that has started us reach this one too, and some must be undone.
  const undo = '--no-global --no-dry-run --no-json --include=dev';
  // npm is a batch file on Windows, which only a shell can start.
  run(`npm install --no-save --ignore-scripts --no-audit --no-fund ${undo}`, [], {
    shell: true,
    stdio: ['ignore', STANDARD_ERROR, STANDARD_ERROR],
  });
  writeFileSync(stamp, digest);
}

/** Builds the command and all that it needs. The build's output is shown only if it fails. */
export function buildCommand() {
  const firstTime = !existsSync(join(ROOT, 'assembly', 'build'));
  console.error(
    firstTime ? 'Building. Compiling the kernels takes a minute or two, once…' : 'Building…',
  );
  runTool('nx', ['run', 'cli:build', '--output-style=static'], 'pipe');
}

/**
 * For `npm install --global git+URL`, npm prepares a temporary clone with an install that is global
 * too. That leaves a link to the clone where the package belongs, and so the package would be
 * unpacked into the clone and deleted with it. This puts an empty folder back in the link's place.
 */
export function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: innerInstall } = process.env;
  if (!prefix || innerInstall || !/_cacache[\\/]tmp[\\/]git-clone/.test(ROOT)) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'rarefy');
  if (!existsSync(place) || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}

/** Builds all packages. npm prints its own results on standard output, so that is left to it. */
export function buildAll() {
  const args = ['run-many', '--targets=build', '--projects=core,cli,web', '--output-style=static'];
  runTool('nx', args, ['ignore', STANDARD_ERROR, STANDARD_ERROR]);
}
