/** Runs the built command as a user would, in a folder of its own. */
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const COMMAND = fileURLToPath(new URL('../../packages/cli/dist/rarefy.js', import.meta.url));

/** Runs what follows it on a terminal, which it closes once a run has begun. */
export const HANG_UP = ['python3', fileURLToPath(new URL('hang-up.py', import.meta.url))];

/** Runs a script, in which `"$@"` is what follows. */
export const shell = (script: string): string[] => ['sh', '-c', script, 'sh'];

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Workspace {
  path: (name: string) => string;
  read: (name: string) => string;
  write: (name: string, text: string) => void;
  start: (...args: string[]) => { child: ChildProcess; outcome: Promise<Outcome> };
  rarefy: (...args: string[]) => Promise<Outcome>;
  /** Like `start`, through another program. */
  under: (wrapper: string[], ...args: string[]) => ReturnType<Workspace['start']>;
}

/** An empty folder that lasts as long as the test. The variables are added to the environment. */
export function workspace(variables: Record<string, string> = {}): Workspace {
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-'));
  const children: ChildProcess[] = [];
  onTestFinished(() => {
    for (const child of children) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });

  const under: Workspace['under'] = (wrapper, ...args) => {
    const env = { ...process.env, ...variables };
    const [program, ...rest] = [...wrapper, process.execPath, COMMAND, ...args];
    const child = spawn(program, rest, { cwd: folder, env });
    children.push(child);
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => (output[stream] += text));
    }
    const outcome = new Promise<Outcome>((resolve, reject) => {
      child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
    });
    return { child, outcome };
  };
  const path = (name: string): string => join(folder, name);
  return {
    path,
    read: (name) => readFileSync(path(name), 'utf8'),
    write: (name, text) => writeFileSync(path(name), text),
    under,
    start: (...args) => under([], ...args),
    rarefy: (...args) => under([], ...args).outcome,
  };
}
