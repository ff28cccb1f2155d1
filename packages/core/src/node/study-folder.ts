/** The files that a time-step study reads and writes. */
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { CaseError } from '../case/error.ts';
import type { Case, Domain } from '../case/types.ts';
import { STUDY_FILES, studyFiles } from '../study/files.ts';
import { readReference } from '../study/reference.ts';
import type { StudiedField } from '../study/studied.ts';
import type { Study } from '../study/study.ts';
import { openStagedFolder, type StagedFolderOptions } from './staged-folder.ts';

const LARGEST_REFERENCE = 2 ** 26;

export interface StudyFolder {
  /** Writes the study, closes the folder, and gives the path of its page. */
  write: (study: Study, input: Case) => Promise<{ report: string }>;
}

/** @throws A `CaseError` if the file cannot be read, or is no table of the field. */
export async function loadReference(
  path: string,
  domain: Domain,
  field: StudiedField,
): Promise<Float64Array> {
  const refuse = (reason: string): never => {
    throw new CaseError([{ key: [], file: path, message: `cannot read the reference: ${reason}` }]);
  };
  const explain = ({ code, message }: NodeJS.ErrnoException): never =>
    refuse(code === 'ENOENT' ? 'there is no such file' : message);
  const entry = await stat(path).catch(explain);
  if (entry.isDirectory()) refuse('it is a folder; name a CSV file, such as its fields.csv');
  if (entry.size > LARGEST_REFERENCE)
    refuse(`it is larger than the limit of ${LARGEST_REFERENCE / 2 ** 20} MiB`);
  return readReference(await readFile(path).catch(explain), path, domain, field);
}

/** @throws A `CaseError` if the folder cannot be written, is in use, or holds a study to keep. */
export async function openStudyFolder(
  path: string,
  options: Pick<StagedFolderOptions, 'force' | 'inputs'> = {},
): Promise<StudyFolder> {
  const owns = (name: string): boolean => Object.values(STUDY_FILES).includes(name);
  const folder = await openStagedFolder(path, { ...options, owns });
  return {
    async write(study, input) {
      try {
        for (const file of await studyFiles(study, input)) await folder.add(file);
        await folder.commit();
        return { report: join(path, STUDY_FILES.html) };
      } finally {
        folder.close();
      }
    },
  };
}
