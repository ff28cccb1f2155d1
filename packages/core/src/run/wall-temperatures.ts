/** The column `wallTemperature`. */
import { heatsUnsteadily } from '../case/unsteady.ts';
import { middleOf, wallElements, WallField } from '../model/wall-elements.ts';
import type { Flow } from './flow.ts';
import { emittingTemperature } from './radiation.ts';

/** The mean of a formula over more steps than make this many values comes from a sample of them. */
const MOST_VALUES = 2e6;
const FEWEST_STEPS = 256;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Evenly spread over the steps after `from` and up to `to`, and in tune with no period. */
function sampleOf(from: number, to: number, most: number): number[] {
  const count = Math.min(to - from, most);
  const offset = (at: number): number => (count < most ? at : ((at * GOLDEN) % 1) * (to - from));
  return Array.from({ length: count }, (_, at) => from + 1 + Math.floor(offset(at)));
}

/** For the rows of `Loads`: over the steps after `start`, or else in the last step. */
export function wallTemperatures(flow: Flow, step: number, start: number): Float64Array {
  const { spec, mesher, meter, radiation, setup } = flow;
  const all = new Float64Array(mesher.surface.elementCount);
  const last = Math.max(1, step);
  for (const on of wallElements(spec, mesher.surface, () => true)) {
    const field = new WallField(on);
    const from = start < step && heatsUnsteadily(on.wall) ? start : last - 1;
    const most = Math.max(FEWEST_STEPS, Math.floor(MOST_VALUES / on.elements.length));
    const times = sampleOf(from, last, most).map((one) => middleOf(one, spec.time.step));
    on.elements.forEach((element, row) => {
      all[element] =
        times.reduce((sum, time) => sum + field.temperature(row, time), 0) / times.length;
    });
  }
  const radiant =
    start < step
      ? radiation.emitted(step, start).map((sum) => emittingTemperature(sum, step - start))
      : radiation.temperatures();
  setup.radiating.forEach((element, row) => (all[element] = radiant[row]));
  return Float64Array.from(meter.wallElements, (element) => all[element]);
}
