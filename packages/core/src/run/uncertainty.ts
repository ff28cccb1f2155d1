/** The standard errors of a run's averages, and whether they meet its tolerance. */
import { Tally } from '@rarefy/kernels/layout';
import { sumSize } from '../model/cell-fields.ts';
import { averagedNames, type Errors } from '../results/columns.ts';
import { gasReader } from '../results/fields.ts';
import { Total } from '../results/loads.ts';
import { type Precision, weakest } from '../results/precision.ts';
import { FIELDS } from '../results/quantities.ts';
import { type Evaluate, type Layout, standardErrors } from '../statistics/errors.ts';
import type { Series } from '../statistics/series.ts';
import type { Averages, Window } from './averages.ts';
import type { Flow } from './flow.ts';
import { emittingTemperature } from './radiation.ts';

function rowsOf(columns: Float64Array[], gain: number): Float64Array[] {
  return Array.from(columns[0], (_, row) => Float64Array.from(columns, (one) => gain * one[row]));
}

export class Uncertainty {
  /** For each series, the errors as they were when it last had these totals. */
  private readonly known = new WeakMap<Float64Array, Float64Array[]>();

  constructor(
    private readonly flow: Flow,
    private readonly averages: Averages,
  ) {}

  private get window(): Window {
    return this.averages.window;
  }

  /** @param isAskedAgain If not, no copy is kept. */
  fields(step: number, isAskedAgain: boolean): Errors<string> {
    const { spec, mesh, scales } = this.flow;
    const read = gasReader(spec, mesh, scales.weight, this.window.blockedSteps, false);
    const layout = { rows: mesh.cellCount, size: sumSize(this.flow.setup) };
    const names = averagedNames(FIELDS, spec);
    const evaluate: Evaluate = (sums, cell, values) => read(sums, 0, cell, values);
    return this.errors(step, this.window.cells, names, layout, evaluate, isAskedAgain);
  }

  /** For the rows of `Loads`. */
  loads(step: number): Errors<string> {
    const { window } = this;
    const { meter } = this.flow;
    const layout = { rows: this.flow.mesher.surface.elementCount, size: Tally.Size };
    const all = this.errors(step, window.elements, meter.averaged, layout, (tally, at, values) =>
      meter.readLoads(tally, 0, at, window.blockedSteps, values),
    );
    const { radiating } = this.flow.setup;
    if (radiating.length > 0) {
      const rows = { rows: radiating.length, size: 1 };
      const { T_se } = this.errors(step, window.emitted, ['T'], rows, ([sum], _, values) => {
        values[0] = emittingTemperature(sum, window.blockedSteps);
      });
      T_se?.forEach((error, row) => (all.wallTemperature_se![radiating[row]] = error));
    }
    return Object.fromEntries(
      Object.entries(all).map(([name, column]) => [
        name,
        Float64Array.from(meter.wallElements, (element) => column![element]),
      ]),
    );
  }

  /** A `Total` for each of `Surface.names`. */
  totals(step: number): Float64Array[] | undefined {
    const { probes, blockedSteps } = this.window;
    const { meter } = this.flow;
    const layout = { rows: meter.areas.length, size: Tally.Size, quantities: Total.Size };
    const columns = this.columns(probes, layout, (tally, surface, values) =>
      meter.readTotals(tally, surface, blockedSteps, values),
    );
    return columns && rowsOf(columns, Math.sqrt(blockedSteps / this.averages.stepsAt(step)));
  }

  /** An `Account` for each of them. */
  accounts(step: number): Float64Array[] | undefined {
    const { series, steps } = this.averages.wholeLedgers();
    const { ledgers, areas } = this.flow.meter;
    const layout = { rows: areas.length, size: ledgers.size, quantities: ledgers.quantities };
    const columns = this.columns(series, layout, (ledger, surface, values) =>
      ledgers.read(ledger, surface, steps, values),
    );
    return columns && rowsOf(columns, Math.sqrt(steps / this.averages.ledgerStepsAt(step)));
  }

  /** The load or the flow that is least well known, as of the last whole block. */
  weakest(): Precision | undefined {
    const { blockedSteps, start, probes } = this.window;
    const { spec, meter, mesher } = this.flow;
    const totals = this.totals(start + blockedSteps)?.map((errors, surface) => ({
      errors,
      means: meter.totalsOf(probes.totals, surface, blockedSteps),
    }));
    const { series, steps } = this.averages.wholeLedgers();
    const errors = this.accounts(start + blockedSteps);
    const accounts =
      errors &&
      meter.ledgers.means(series.totals, steps).map((means, at) => ({ means, errors: errors[at] }));
    return totals && weakest(spec, meter, { names: mesher.surface.names, totals, accounts });
  }

  /** Whether a run with a tolerance may end at this step. */
  meetsTolerance(step: number): boolean {
    const { spec } = this.flow;
    const { isFinal, start, blockedSteps } = this.window;
    if (spec.time.tolerance === undefined || !isFinal || step !== start + blockedSteps)
      return false;
    if (blockedSteps < this.flow.approach.leastSpan) return false;
    const isPrecise = (this.weakest()?.error ?? 0) <= spec.time.tolerance;
    return isPrecise && this.averages.transient() === undefined;
  }

  private columns(series: Series, layout: Layout, evaluate: Evaluate): Float64Array[] | undefined {
    if (series.blocks.length < 2) return undefined;
    const columns = this.known.get(series.totals) ?? standardErrors(series, layout, evaluate);
    this.known.set(series.totals, columns);
    return columns;
  }

  private errors<Name extends string>(
    step: number,
    series: Series,
    names: readonly Name[],
    layout: Omit<Layout, 'quantities'>,
    evaluate: Evaluate,
    isAskedAgain = true,
  ): Errors<Name> {
    const columns = this.columns(series, { ...layout, quantities: names.length }, evaluate);
    if (!columns) return {};
    // The means also hold the steps since the last whole block.
    const gain = Math.sqrt(this.window.blockedSteps / this.averages.stepsAt(step));
    if (!isAskedAgain) this.known.delete(series.totals);
    const named = names.map((name, at) => {
      const column = isAskedAgain ? columns[at].slice() : columns[at];
      for (let row = 0; row < column.length; row++) column[row] *= gain;
      return [`${name}_se`, column];
    });
    return Object.fromEntries(named) as Errors<Name>;
  }
}
