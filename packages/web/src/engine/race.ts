/** Times the WASM and the JS kernels on the same steps of one case, turn and turn about. */
import { Connection } from './connection.ts';
import { timeStep } from './pace.ts';
import type { Frame, Job, Refusal } from './protocol.ts';
import type { Session } from './session.ts';

export const KERNELS = ['wasm', 'js'] as const;
export const ROUNDS = 9;

/** In these the engine compiles the kernels, and a round is brought to its length. */
const WARM_UP_ROUNDS = 5;
const ROUND_SECONDS = 0.3;
const MOST_GROWTH = 8;

const DETAIL = { instant: false, particles: false };

/** Nanoseconds for each particle and step, by phase; `all` is the whole step. */
export type Timing = Record<string, number>;

export interface Standing {
  /** For each kernel, the timing of each round so far. */
  rounds: Timing[][];
  particles: number;
  /** False where the browser has no SIMD WebAssembly, so that both ran in JS. */
  hasWasm: boolean;
}

function timing({ summary: before }: Frame, { summary: after }: Frame): Timing {
  const [from, to] = [before, after].map(({ seconds }): Timing => ({
    ...seconds.phases,
    all: seconds.stepping,
  }));
  const work = Math.max(1, after.particleSteps - before.particleSteps);
  return Object.fromEntries(
    Object.keys(to).map((key) => [key, (1e9 * (to[key] - from[key])) / work]),
  );
}

/** Reports the standing after each round. It resolves to why it could not finish, if so. */
export async function race(
  job: Job,
  spawn: () => Worker,
  signal: AbortSignal,
  report: (standing: Standing) => void,
): Promise<Refusal | undefined> {
  const connections = KERNELS.map(() => new Connection<Session>(spawn()));
  const close = (): void => connections.forEach((connection) => connection.close());
  signal.addEventListener('abort', close);
  try {
    // The case's own end and averaging would cut the race short, or change its work halfway.
    const set = [
      'time.steps=1000000000',
      'time.averageFrom=null',
      'time.tolerance=null',
      'time.local=null',
      'time.coarseUntil=null',
    ];
    const frames: Frame[] = [];
    for (const [index, kernel] of KERNELS.entries()) {
      const answer = await connections[index].ask((at) =>
        at.start({ ...job, set, kernel }, DETAIL),
      );
      if ('problems' in answer) return answer;
      frames.push(answer);
    }
    const rounds: Timing[][] = KERNELS.map(() => []);
    for (let round = -WARM_UP_ROUNDS, steps = 1; round < ROUNDS; round++) {
      const time = (frames[0].progress.step + steps) * timeStep(frames[0]);
      for (const [index, connection] of connections.entries()) {
        const answer = await connection.ask((at) => at.advance(time, DETAIL));
        if ('problems' in answer) return answer;
        if (round >= 0) rounds[index] = [...rounds[index], timing(frames[index], answer)];
        frames[index] = answer;
      }
      const slowest = Math.max(...frames.map(({ seconds }) => seconds.stepping));
      if (round < 0) steps = Math.ceil(steps * Math.min(MOST_GROWTH, ROUND_SECONDS / slowest));
      const { particles, kernel } = frames[0].summary;
      report({ rounds: [...rounds], particles, hasWasm: kernel === 'wasm' });
    }
    return undefined;
  } catch (error) {
    return signal.aborted
      ? undefined
      : { problems: [{ key: [], message: (error as Error).message }] };
  } finally {
    close();
  }
}
