/** What in a run's fields says that its settings have spoilt them. */
import type { Case } from '../case/types.ts';
import type { Fields } from './results.ts';

interface Check {
  applies: (spec: Case) => boolean;
  isSpoilt: (fields: Fields, cell: number) => boolean;
  /** Completes "n % of the gas is in cells…". */
  advice: string;
}

/** A fault in less of the gas than this is not worth a warning. */
const NOTABLE_SHARE = 0.05;

const isDsmc = ({ solver }: Case): boolean => solver.method === 'dsmc';

const CHECKS: Check[] = [
  {
    applies: isDsmc,
    isSpoilt: ({ cellOverMfp }, cell) => cellOverMfp[cell] > 1,
    advice:
      'wider than a mean free path, which is too coarse for DSMC. Use more cells or ' +
      'domain.refine, or solver.method cn.',
  },
  {
    applies: isDsmc,
    isSpoilt: ({ dtOverTau }, cell) => dtOverTau[cell] > 0.5,
    advice:
      'where a step is over half the mean collision time, which is too long for DSMC. Shorten ' +
      'time.step, or use solver.method cn.',
  },
  {
    applies: (spec) => !isDsmc(spec),
    isSpoilt: ({ particles, cellOverMfp }, cell) => particles[cell] < 8 && cellOverMfp[cell] > 0.1,
    advice:
      'of under 8 particles, too few to give the moments that the gas relaxes to. Use more ' +
      'particles or fewer cells.',
  },
];

export function findWarnings(spec: Case, fields: Fields): string[] {
  const gasIn = (isCounted: (cell: number) => boolean): number =>
    fields.n.reduce((sum, n, cell) => (isCounted(cell) ? sum + n * fields.volume[cell] : sum), 0);
  const all = gasIn(() => true);
  return CHECKS.filter(({ applies }) => applies(spec)).flatMap(({ isSpoilt, advice }) => {
    const share = gasIn((cell) => isSpoilt(fields, cell)) / all;
    return share > NOTABLE_SHARE
      ? [`${Math.round(100 * share)} % of the gas is in cells ${advice}`]
      : [];
  });
}
