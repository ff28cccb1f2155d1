import { isAboutBody } from '../geometry/messages.ts';
import { findRegime, type Regime } from '../results/regime.ts';
import type { Runner } from '../run/runner.ts';
import type { Simulation } from '../run/types.ts';

/** What `previewRun` would say of a simulation's case, without reading its bodies again. */
export function regimeOfRun(simulation: Simulation): Promise<Regime> {
  return (simulation as Runner).lend(async ({ flow }) =>
    findRegime(flow.spec, flow.mesher.surface),
  );
}

/** What was repaired or guessed of its bodies. */
export function bodyWarningsOf(simulation: Simulation): Promise<string[]> {
  return (simulation as Runner).lend(async ({ flow }) => flow.mesher.warnings.filter(isAboutBody));
}
