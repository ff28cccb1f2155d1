/** The view that times the WASM kernels against the JS ones, here and now. */
import { printCount } from '@rarefy/core/internal';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Refusal } from '../engine/protocol.ts';
import { KERNELS, race, ROUNDS, type Standing } from '../engine/race.ts';
import { Icon } from '../views/icon.tsx';
import { RefusalNotice } from '../views/refusal.tsx';
import { spawn, started } from './state.ts';

const NAMES = { wasm: 'SIMD WebAssembly', js: 'JavaScript' };

/** A browser's clock is too coarse for a phase that takes less of the step than this. */
const LEAST_SHARE = 0.01;

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function Table({ rounds, particles }: Standing): JSX.Element {
  const medians = (phase: string): number[] =>
    rounds.map((timings) => median(timings.map((timing) => timing[phase])));
  const whole = medians('all');
  const phases = Object.keys(rounds[0][0]).filter((phase) =>
    medians(phase).some((time, kernel) => time >= LEAST_SHARE * whole[kernel]),
  );
  const ratios = rounds[0].map(({ all }, round) => rounds[1][round].all / all);
  return (
    <>
      <p class="verdict">
        <strong>{(whole[1] / whole[0]).toFixed(1)}×</strong>
        <span>
          WebAssembly's speed over JavaScript's, on this case in this browser
          <small>
            Medians with {printCount(particles)} particles on one thread. Single rounds gave{' '}
            {Math.min(...ratios).toFixed(1)} to {Math.max(...ratios).toFixed(1)}.
          </small>
        </span>
      </p>
      <table>
        <thead>
          <tr>
            <th scope="col">Phase</th>
            <th scope="col">
              Nanoseconds a particle and step
              {KERNELS.map((kernel) => (
                <span class={`swatch ${kernel}`}>{NAMES[kernel]}</span>
              ))}
            </th>
            <th scope="col">Gain</th>
          </tr>
        </thead>
        <tbody>
          {phases.map((phase) => {
            const times = medians(phase);
            return (
              <tr>
                <th scope="row">{phase === 'all' ? 'whole step' : phase}</th>
                <td>
                  {KERNELS.map((kernel, index) => (
                    <span
                      class={`bar ${kernel}`}
                      style={{ '--share': times[index] / Math.max(...whole) }}
                      title={NAMES[kernel]}
                    >
                      {times[index].toFixed(1)}
                    </span>
                  ))}
                </td>
                <td>{times[0] > 0 ? `${(times[1] / times[0]).toFixed(1)}×` : '–'}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}

export function SpeedView(): JSX.Element {
  const [standing, setStanding] = useState<Standing>();
  const [refusal, setRefusal] = useState<Refusal>();
  const [races, setRaces] = useState(0);
  useEffect(() => {
    const controller = new AbortController();
    setStanding(undefined);
    void race(started.value, spawn, controller.signal, setStanding).then(setRefusal);
    return () => controller.abort();
  }, [started.value, races]);

  const done = standing?.rounds[0].length ?? 0;
  return (
    <>
      <div class="speed">
        {standing?.hasWasm === false ? (
          <p class="blank">This browser has no SIMD WebAssembly, so there is nothing to compare.</p>
        ) : standing && done > 0 ? (
          <Table {...standing} />
        ) : (
          <p class="blank">Warming up both kernels on this case…</p>
        )}
      </div>
      {refusal && <RefusalNotice refusal={refusal} />}
      <div class="transport" data-status={done === ROUNDS ? 'finished' : 'running'}>
        <button type="button" class="primary" onClick={() => setRaces(races + 1)}>
          <Icon name="reset" />
          Again
        </button>
        <div class="standing">
          <progress aria-label="Progress" value={done} max={ROUNDS} />
          <p>
            Round {done} of {ROUNDS}. The kernels take turns at the same steps.
          </p>
        </div>
      </div>
    </>
  );
}
