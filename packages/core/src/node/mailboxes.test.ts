import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { createMailboxes } from './mailboxes.ts';

const RANKS = 3;

/** Each word names its round, sender, receiver and place. The second round overfills an outbox. */
const PROGRAM = `
  import { parentPort, workerData } from 'node:worker_threads';
  import { Mail } from '../parallel/transport.ts';
  import { ThreadTransport } from './mailboxes.ts';

  const { mailboxes, rank } = workerData;
  const transport = new ThreadTransport(mailboxes, rank, ${RANKS}, false);
  const size = (round, from, to) => (from === to ? 0 : [5, 400_000, 0, 3][round] * (from + to));
  const word = (round, from, to, at) => ((at * 4 + round) * 4 + from) * 4 + to;
  let right = 0;
  let wrong = 0;
  for (let round = 0; round < 4; round++) {
    const mail = new Mail(${RANKS});
    mail.sizes.set(mail.sizes.map((_, to) => size(round, rank, to)));
    mail.notes.set(mail.notes.map((_, to) => word(round, rank, to, 7)));
    mail.words = new Int32Array(mail.length());
    for (let to = 0, next = 0; to < ${RANKS}; to++) {
      for (let at = 0; at < mail.sizes[to]; at++) mail.words[next++] = word(round, rank, to, at);
    }
    const { sizes, notes, words } = transport.exchange(mail);
    for (let from = 0, next = 0; from < ${RANKS}; from++) {
      if (notes[from] !== word(round, from, rank, 7)) wrong++;
      for (let at = 0; at < sizes[from]; at++) {
        if (words[next++] === word(round, from, rank, at)) right++;
        else wrong++;
      }
    }
  }
  parentPort.postMessage({ right, wrong });`;

test('threads get all their mail, also where it takes several rounds', async () => {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const [{ text }] = buildSync({
    stdin: { contents: PROGRAM, resolveDir },
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles;
  const mailboxes = createMailboxes(RANKS);
  const answers = await Promise.all(
    [0, 1, 2].map((rank) =>
      once(new Worker(text, { eval: true, workerData: { mailboxes, rank } }), 'message'),
    ),
  );
  expect(answers.flat()).toEqual([3, 4, 5].map((units) => ({ right: units * 400_008, wrong: 0 })));
});
