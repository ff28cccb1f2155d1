export interface CaseProblem {
  /** The path to the key at fault, such as `['bodies', 0, 'radius']`. */
  key: (string | number)[];
  /** What is wrong, and the cure. */
  message: string;
  file?: string;
  line?: number;
  column?: number;
}

function describe({ key, message, file, line, column }: CaseProblem): string {
  const place = [file ?? (line === undefined ? undefined : 'case'), line, column]
    .filter((part) => part !== undefined)
    .join(':');
  return [place, key.join('.'), message].filter((part) => part !== '').join(': ');
}

/** A mistake in what the user gave us, as opposed to a failure of the program. */
export class CaseError extends Error {
  override readonly name = 'CaseError';
  readonly problems: readonly CaseProblem[];

  constructor(problems: readonly CaseProblem[]) {
    super(problems.map(describe).join('\n'));
    this.problems = problems;
  }
}
