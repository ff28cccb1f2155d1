/** How the command ends when it cannot do its job. */
import { CaseError } from '@rarefy/core';
import { AddressLimitError, MpiSetupError } from '@rarefy/core/node/internal';
import { Interruption } from './interruption.ts';
import { printMessages } from './terminal/print.ts';

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;
const MOST_PROBLEMS = 50;

/** A mistake on the command line. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** A run that has stopped early, in good order. */
export class Stoppage extends Error {
  override readonly name = 'Stoppage';

  constructor(
    message: string,
    readonly exitStatus = EXIT_FAILURE,
  ) {
    super(message);
  }
}

function problemLines({ problems }: CaseError): string[] {
  const lines = problems.slice(0, MOST_PROBLEMS).map((problem) => new CaseError([problem]).message);
  const rest = problems.length - lines.length;
  return rest > 0 ? [...lines, `and ${rest} more`] : lines;
}

function failureLines(error: unknown): string[] {
  if (!(error instanceof Error)) return [`rarefy: ${String(error)}`];
  if (process.env.RAREFY_DEBUG && error.stack) return error.stack.split('\n');
  // The system's refusals are no fault of the program.
  const isRefusal = error.cause instanceof Error && 'syscall' in error.cause;
  if (isRefusal || error instanceof AddressLimitError) return [`rarefy: ${error.message}`];
  return [...`rarefy: ${error.message}`.split('\n'), 'Set RAREFY_DEBUG=1 for a stack trace.'];
}

/** Tells the user what went wrong, and returns the exit status. */
export function reportFailure(error: unknown): number {
  if (error instanceof Interruption || error instanceof Stoppage) {
    printMessages(error.message.split('\n'));
    return error.exitStatus;
  }
  if (error instanceof CaseError || error instanceof UsageError || error instanceof MpiSetupError) {
    printMessages(error instanceof CaseError ? problemLines(error) : error.message.split('\n'));
    return EXIT_BAD_INPUT;
  }
  printMessages(failureLines(error));
  return EXIT_FAILURE;
}
