/** What was run, and what it cost. */
import { describeChoices } from '../case/choices.ts';
import type { Case, Domain } from '../case/types.ts';
import { speciesOf } from '../gas/composition.ts';
import { describeGas } from '../gas/describe.ts';
import { printCount, printNumber } from '../math/numbers.ts';
import { json } from '../output/json.ts';
import { type Fragment, markup } from '../output/markup.ts';
import { gasRegime, referenceState } from '../results/regime.ts';
import type { Summary } from '../results/types.ts';
import { facts, note, section, table, warningList } from './page.ts';

export const METHODS = {
  cn: 'Crank-Nicolson',
  usp: 'USP',
  ed: 'Exponential differencing',
  spbgk: 'First-order SPBGK',
  dsmc: 'DSMC',
  hybrid: 'Hybrid of DSMC and Crank-Nicolson',
};
export const MODELS = { esbgk: 'ES-BGK', shakhov: 'Shakhov', bgk: 'BGK' };

/** A case with a long outline in it would outweigh the plots. */
const LONGEST_CASE = 20_000;

function geometry({ cells, axisymmetric }: Domain): string {
  return axisymmetric ? 'Axisymmetric' : `${cells.length}D`;
}

function flowFacts(input: Case): Record<string, string | undefined> {
  const { meanFreePath, mach } = gasRegime(input);
  return {
    'Mean free path': Number.isFinite(meanFreePath)
      ? `${printNumber(meanFreePath, 3)} m`
      : undefined,
    'Mach number': mach > 0 ? printNumber(mach, 3) : undefined,
  };
}

export function averagingNote({ averagedSteps }: Summary): Fragment {
  return note(
    averagedSteps > 0
      ? `Fields and loads are means over the last ${printCount(averagedSteps)} steps.`
      : 'Fields and loads are those of the last instant.',
  );
}

export function distrustSection({ warnings }: Summary): Fragment {
  return section(
    'What to distrust',
    warningList(warnings),
    note(
      `${warnings.length > 0 ? '' : 'The run has no warnings. '}Error bars cover the noise of the particles, ` +
        'and not the errors of the time step, the mesh or the collision model. To find those, run again ' +
        'with half the step, and with finer cells.',
    ),
  );
}

function overview(summary: Summary): Fragment {
  const { gas, solver, domain, time } = summary.case;
  const spheres = speciesOf(gas).some(({ alpha = 1 }) => alpha !== 1) ? 'soft' : 'hard';
  return facts({
    Gas: describeGas(gas, referenceState(summary.case)),
    Method: METHODS[solver.method],
    Model: solver.method === 'dsmc' ? `Variable ${spheres} spheres` : MODELS[solver.model],
    Domain: geometry(domain),
    'Base cells': domain.cells.join(' × '),
    'Gas cells': printCount(summary.cells),
    Particles: printCount(summary.particles),
    ...flowFacts(summary.case),
    'Time step': `${printNumber(time.step)} s`,
    ...describeChoices(summary.case),
    'Simulated time': `${printNumber(summary.time)} s`,
    Steps: printCount(summary.steps),
    'Run time': `${printNumber(summary.seconds.total, 3)} s`,
  });
}

export function runSection(summary: Summary): Fragment {
  const { seconds, particleSteps, kernel, threads } = summary;
  const row = ([name, time]: [string, number]): string[] => [
    name,
    time.toFixed(2),
    particleSteps > 0 ? ((1e9 * time) / particleSteps).toFixed(1) : '',
  ];
  const text = json(summary.case);
  return section(
    'The run',
    overview(summary),
    note(`Kernel: ${kernel}. Threads: ${threads}.`),
    table(
      ['Phase', 'Seconds', 'ns per particle-step'],
      [...Object.entries(seconds.phases).map(row), row(['all stepping', seconds.stepping])],
    ),
    text.length > LONGEST_CASE
      ? note('The case is in summary.json.')
      : markup`<details><summary>The case, with all defaults filled in</summary><pre>${text}</pre></details>\n`,
  );
}
