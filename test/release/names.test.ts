import { fileURLToPath } from 'node:url';
import * as core from '@rarefy/core';
import * as node from '@rarefy/core/node';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Names } from './command-names.ts';
import { listNames } from './names.ts';
import { readJson, releases, RELEASES_FOLDER } from './stored.ts';

let today: Names;
beforeAll(async () => {
  today = await listNames(fileURLToPath(new URL('../..', import.meta.url)), { core, node });
});

describe.each(releases())('no name of release %s is lost', (release) => {
  const stored = readJson<Names>(RELEASES_FOLDER, release, 'names.json');

  it.each(Object.entries(stored))('%s', (kind, names) => {
    expect(names).not.toEqual([]);
    expect(names.filter((name) => !today[kind]?.includes(name))).toEqual([]);
  });
});
