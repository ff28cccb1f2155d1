/** The time loop: steps in batches, between which the mesh adapts and observers have their turn. */
import { stepCount } from '../case/duration.ts';
import { checkWallsBetween } from '../model/wall-faults.ts';
import type { Fields, Loads, Results, Shapes, Summary } from '../results/types.ts';
import type { Flow } from './flow.ts';
import { isCrowded, nextHeadcount, readsCensus, regrade } from './grading/regrade.ts';
import type { Log } from './log.ts';
import { type Origin, Readout } from './readout.ts';
import type { RunState } from './state.ts';
import type * as api from './types.ts';

const BATCH_SECONDS = 0.08;
/** Partitions on other threads or ranks stand idle between batches, so theirs are longer. */
const SHARED_BATCH_SECONDS = 0.25;

/** Lets signals, timers and messages be handled, without the least delay of a timer. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => (port1.close(), resolve());
    port2.postMessage(undefined);
  });
}

function checkSteps(count: number, least: number, name: string): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new RangeError(`${name} must be a whole number of steps, ${least} or more, not ${count}.`);
}

export class Runner implements api.Simulation {
  private readonly observers = new Set<{ spacing: number; observer: api.Observer }>();
  /** The last piece of work asked of the partitions, which take one at a time. */
  private queue: Promise<unknown> = Promise.resolve();
  private batch = 1;
  private isDisposed = false;
  private readonly flow: Flow;
  private readonly log: Log;
  private readonly readout: Readout;

  constructor(
    private readonly state: RunState,
    origin: Origin,
  ) {
    ({ flow: this.flow, log: this.log } = state);
    this.readout = new Readout(state, origin);
  }

  get progress(): api.Progress {
    const { step, particles, particleSteps, seconds } = this.log;
    const { time } = this.flow.spec;
    return {
      step,
      steps: stepCount(time),
      time: step * time.step,
      particles,
      particleSteps,
      seconds,
    };
  }

  async run({ signal, onProgress }: api.RunOptions = {}): Promise<void> {
    let reported = performance.now();
    await this.stepTo(this.progress.steps, () => {
      if (this.readout.isFinished()) return false;
      signal?.throwIfAborted();
      if (performance.now() - reported < 500 * BATCH_SECONDS) return true;
      reported = performance.now();
      onProgress?.(this.progress);
      return true;
    });
    await this.inTurn(async () => {
      const { log, flow } = this;
      if (log.history.at(-1)?.step !== log.step) log.addRow(await flow.pool.ask('entry'));
    });
    onProgress?.(this.progress);
  }

  async step(count = 1): Promise<void> {
    await this.stepTo(this.log.step + checkSteps(count, 0, 'The count'));
  }

  observe(schedule: api.Schedule, observer: api.Observer): () => void {
    const { step } = this.flow.spec.time;
    const spacing =
      'everySteps' in schedule
        ? schedule.everySteps
        : Math.max(Math.sign(schedule.every), Math.round(schedule.every / step));
    const entry = { spacing: checkSteps(spacing, 1, "An observer's schedule"), observer };
    this.observers.add(entry);
    return () => void this.observers.delete(entry);
  }

  fields({ instant = false } = {}): Promise<Fields> {
    return this.inTurn(() => this.readout.fields(instant));
  }

  loads(): Promise<Loads> {
    return this.inTurn(() => this.readout.loads());
  }

  shapes(): Promise<Shapes> {
    return this.inTurn(async () => this.readout.shapes());
  }

  particles(): Promise<api.ParticleSample> {
    return this.inTurn(() => this.readout.particles());
  }

  summary(): Promise<Summary> {
    return this.inTurn(async () => this.readout.summary(await this.readout.fields(false)));
  }

  results(): Promise<Results> {
    return this.inTurn(() => this.readout.results());
  }

  /** Lends out the state between two batches. `seconds` is the wall-clock time so far. */
  lend<T>(work: (state: RunState, seconds: number) => Promise<T>): Promise<T> {
    return this.inTurn(() => work(this.state, this.readout.seconds()));
  }

  async dispose(): Promise<void> {
    this.isDisposed = true;
    await this.queue;
    await this.flow.pool.close();
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.isDisposed) return Promise.reject(new Error('The simulation has been disposed of.'));
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async stepTo(end: number, goesOn = (): boolean => true): Promise<void> {
    let breathed = performance.now();
    while (this.log.step < end && goesOn()) {
      const step = await this.inTurn(() => this.takeBatch(end));
      for (const { spacing, observer } of [...this.observers]) {
        if (step % spacing === 0) await observer(this);
      }
      if (performance.now() - breathed < 250 * BATCH_SECONDS) continue;
      await breathe();
      breathed = performance.now();
    }
  }

  /** Does what is due to the mesh, its grading and the averages, before the steps after this one. */
  private async adapt(step: number): Promise<void> {
    const { flow, log, averages } = this.state;
    const { approach } = flow;
    const isDue = (): boolean =>
      step > 0 && step === approach.nextAdaptation(step - 1, averages.frozen);
    if (!approach.course && isDue()) await log.timed('mesh', () => flow.adapt());
    const isSteady = await log.timed('average', () => averages.beforeStepping(step));
    if (!approach.course) return;
    const endsStart = approach.endsStart(step, isSteady);
    const onlyWeights = !endsStart && !isDue();
    if (onlyWeights && !isCrowded(flow, step)) return;
    await log.timed('mesh', () => regrade(flow, averages.window, { step, endsStart, onlyWeights }));
  }

  /** Steps towards `end`, but not past anything that is due. Returns the step reached. */
  private async takeBatch(end: number): Promise<number> {
    const { flow, log, averages } = this.state;
    const { step } = log;
    if (step >= end) return NaN;
    flow.checkRoom();
    await this.adapt(step);
    const stop = Math.min(
      step + this.batch,
      end,
      flow.approach.nextAdaptation(step, averages.frozen),
      nextHeadcount(flow, step),
      averages.nextStop(step),
      flow.radiation.nextStop(step),
      ...[...this.observers].map(({ spacing }) => step + spacing - (step % spacing)),
    );
    const takesCensus = readsCensus(flow.spec) && step < averages.frozen;
    const started = performance.now();
    const reports = await flow
      .advance(stop - step, averages.stepsAt(stop) > 0, takesCensus)
      .catch((error: unknown) => {
        // An error from another thread has lost its key.
        checkWallsBetween(flow.setup, step, stop);
        throw error;
      });
    const seconds = (performance.now() - started) / 1000;
    log.addSteps(stop - step, reports, seconds);
    const aim = flow.pool.size > 1 ? SHARED_BATCH_SECONDS : BATCH_SECONDS;
    const fitting = Math.round(((stop - step) * aim) / seconds);
    this.batch = Math.max(1, Math.min(4 * this.batch, fitting));
    await log.timed('average', () => flow.radiation.afterStepping(stop, averages.window.start));
    await log.timed('average', () => averages.afterStepping(stop));
    await log.timed('mesh', () => flow.balance(reports));
    return stop;
  }
}
