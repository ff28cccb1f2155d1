/** One simulation, as its worker offers it to the page. */
import { createSimulation, locate, parseCase, type Simulation } from '@rarefy/core';
import { regimeOfRun } from '@rarefy/core/internal';
import type { Detail, Frame, Job, Refusal } from './protocol.ts';
import { admit, checkGrowth, refusalOf } from './refusal.ts';

const MOST_DOTS = 12_000;

/** Evenly spread over the particles, which lie in the order of their cells. */
async function dotsOf(simulation: Simulation): Promise<Frame['dots']> {
  const all = await simulation.particles();
  const stride = Math.ceil(all.x.length / MOST_DOTS) || 1;
  const [x, y, z] = [all.x, all.y, all.z].map((column) =>
    new Float64Array(Math.floor(column.length / stride)).map((_, dot) => column[dot * stride]),
  );
  return { x, y, z };
}

/** Unlike `step`, `run` ends where the command would: at the case's end, or at its tolerance. */
async function runTo(simulation: Simulation, step: number): Promise<void> {
  if (step <= simulation.progress.step) return;
  const arrival = new AbortController();
  const forget = simulation.observe({ everySteps: step }, () => arrival.abort());
  try {
    await simulation.run({ signal: arrival.signal });
  } catch (error) {
    if (error !== arrival.signal.reason) throw error;
  } finally {
    forget();
  }
}

export class Session {
  private started?: { job: Job; simulation: Simulation; timeStep: number };
  private mesh: { id: string; boxes: Float64Array } = { id: '', boxes: new Float64Array() };

  /** The files that a case's bodies name; none if the case has mistakes. */
  filesNamed(text: string): string[] {
    try {
      return parseCase(text).bodies.flatMap((body) => ('file' in body ? [body.file] : []));
    } catch {
      return [];
    }
  }

  async start(job: Job, detail: Detail): Promise<Frame | Refusal> {
    const spec = admit(job);
    if ('problems' in spec) return spec;
    try {
      const simulation = await createSimulation(spec, { kernel: job.kernel });
      const { step: timeStep } = (await simulation.summary()).case.time;
      this.started = { job, simulation, timeStep };
    } catch (error) {
      return refusalOf(locate(error, spec));
    }
    return this.advance(0, detail);
  }

  /** Steps to the step nearest to a time, but neither back nor past the end. */
  async advance(time: number, detail: Detail): Promise<Frame | Refusal> {
    const { job, simulation, timeStep } = this.running;
    try {
      const began = performance.now();
      await runTo(simulation, Math.round(time / timeStep));
      return checkGrowth(job, simulation.progress.particles) ?? (await this.read(detail, began));
    } catch (error) {
      return refusalOf(error);
    }
  }

  protected get running(): NonNullable<Session['started']> {
    if (!this.started) throw new Error('No simulation has been started.');
    return this.started;
  }

  private async read(detail: Detail, began: number): Promise<Frame> {
    const { simulation } = this.running;
    const stepped = performance.now();
    const results = await simulation.results();
    if (detail.instant && results.summary.averagedSteps > 0) {
      results.fields = await simulation.fields({ instant: true });
    }
    const boxes = results.shapes.cellBoxes;
    const known = this.mesh.boxes;
    if (boxes.length !== known.length || boxes.some((edge, at) => edge !== known[at])) {
      this.mesh = { id: Math.random().toString(36), boxes };
    }
    return {
      ...results,
      progress: simulation.progress,
      regime: await regimeOfRun(simulation),
      meshId: this.mesh.id,
      dots: detail.particles ? await dotsOf(simulation) : undefined,
      seconds: { stepping: (stepped - began) / 1e3, reading: (performance.now() - stepped) / 1e3 },
    };
  }
}
