/** Standard output and error may fill up, be closed, or go with their terminal. */
import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { printMessages } from './print.ts';

let isOutputTheProduct = true;

/** For a command whose product is a folder: what it cannot print is no failure. */
export function outliveOutput(): void {
  isOutputTheProduct = false;
}

function reportLostOutput({ code, message }: NodeJS.ErrnoException): void {
  // A reader that leaves early, as `head` does, has had all that it wants.
  if (code === 'EPIPE') return;
  const lead = isOutputTheProduct ? 'rarefy' : 'Warning';
  printMessages([`${lead}: standard output cannot be written (${message}).`]);
  if (isOutputTheProduct) process.exitCode ||= 1;
}

/** After this, no failure to print ends the process. */
export function guardStreams(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  process.stdout.once('error', reportLostOutput);
  // At its end Node restores the modes of its terminals, and aborts if one has hung up.
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  process.on('exit', () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
}
