/** Takes in the files that are dropped on the page or picked: a case, bodies, or both. */
import { CaseError, parseCase } from '@rarefy/core';
import { decodeText, LIMITS } from '@rarefy/core/internal';
import type { AppSession } from '../engine/app-session.ts';
import { Connection } from '../engine/connection.ts';
import { CAPACITY } from '../engine/refusal.ts';
import { change, open, source, spawn } from './state.ts';

const CASE_FILE = /\.(ya?ml|json)$/i;

async function read(file: File): Promise<Uint8Array> {
  const most = CASE_FILE.test(file.name) ? LIMITS.caseBytes : CAPACITY.fileBytes;
  if (file.size <= most) return new Uint8Array(await file.arrayBuffer());
  const cure = CASE_FILE.test(file.name)
    ? 'Put long outlines in files of their own.'
    : 'Name it in a case, and run that with: rarefy run case.yaml';
  throw new Error(`${file.name} is over the limit of ${most / 2 ** 20} MiB. ${cure}`);
}

/** A browser tells no folders, so a path in a case is matched by its last part. */
function matched(text: string, given: Record<string, Uint8Array>): Record<string, Uint8Array> {
  try {
    const paths = parseCase(text).bodies.flatMap((body) => ('file' in body ? [body.file] : []));
    return Object.fromEntries(
      paths.flatMap((path) => {
        const name = path.replace(/.*[\\/]/, '');
        return Object.hasOwn(given, name) ? [[path, given[name]]] : [];
      }),
    );
  } catch {
    // The editor will show what is wrong with the case.
    return {};
  }
}

async function openAround(name: string, data: Uint8Array): Promise<void> {
  const connection = new Connection<AppSession>(spawn());
  try {
    const text = await connection.ask((at) => at.caseAround(name, data));
    if (typeof text !== 'string') throw new CaseError(text.problems);
    open({ file: `${name.replace(/\.[^.]*$/, '')}.yaml`, text, files: { [name]: data } });
  } finally {
    connection.close();
  }
}

export async function importFiles(all: readonly File[]): Promise<void> {
  const cases = all.filter(({ name }) => CASE_FILE.test(name));
  const others = all.filter((file) => !cases.includes(file));
  if (cases.length > 1) throw new Error('Open one case at a time, with the files of its bodies.');
  const bodies = Object.fromEntries(
    await Promise.all(others.map(async (file) => [file.name, await read(file)] as const)),
  );
  if (cases.length === 1) {
    const text = decodeText(await read(cases[0]));
    return open({ file: cases[0].name, text, files: { ...bodies, ...matched(text, bodies) } });
  }
  const wanted = matched(source.value.text, bodies);
  if (Object.keys(wanted).length > 0)
    return change({ files: { ...source.value.files, ...wanted } });
  if (others.length > 1)
    throw new Error('Open one body alone, or several with a case that names them.');
  if (others.length === 1) await openAround(others[0].name, bodies[others[0].name]);
}
