/** The gas of a run: its mesh, and the partitions that hold its particles. */
import { stepCount } from '../case/duration.ts';
import type { Case } from '../case/types.ts';
import { joined, summed, total } from '../math/arrays.ts';
import type { Mesher } from '../mesh/mesher.ts';
import type { Grading, Mesh } from '../mesh/types.ts';
import { type CellField, type CellState, stateFields } from '../model/cell-fields.ts';
import { injectionOfStep } from '../model/injection.ts';
import { findWallCells, gradingPayload, meshPayload } from '../model/mesh-tables.ts';
import { createSetup, type Scales } from '../model/setup.ts';
import { sourceRecords, type SourceStates, statesOf } from '../model/sources.ts';
import type { KernelName, Setup } from '../model/types.ts';
import { calibrate, cellCosts, divide, roughCost } from '../parallel/balance.ts';
import { Imbalance } from '../parallel/imbalance.ts';
import type { Spawner, WorkerPool } from '../parallel/worker-pool.ts';
import { LoadMeter } from '../results/loads.ts';
import { carry } from '../solver/ledgers.ts';
import type { Assignment, Report } from '../solver/messages.ts';
import type { Shelf } from '../statistics/series.ts';
import { Approach, type Course } from './approach.ts';
import { checkGrowth, checkParticles, type Size } from './capacity.ts';
import { Forecast } from './pilot/forecast.ts';
import { Radiation } from './radiation.ts';
import { carryOver, holders, successors } from './remesh.ts';
import type { Limits } from './screening.ts';

/** All that a run starts from, short of its particles. */
export interface InitialState {
  mesher: Mesher;
  mesh: Mesh;
  scales: Scales;
  /** The particles in each cell. */
  counts: Float64Array;
  /** If a pilot run has chosen the weight. */
  forecast?: Forecast;
  /** Of a checkpoint. */
  step?: number;
  /** If the mesh is graded. */
  course?: Course;
  /** The particles that the same gas has at the full resolution, if the run starts with fewer. */
  fullCount?: number;
}

/** What a run runs on. */
export interface Resources extends Limits {
  kernel: KernelName;
  spawn: Spawner;
  /** Keeps the cells' blocks of the averages. Without one they stay in memory. */
  shelf?: Shelf;
}

function busySeconds({ seconds: { exchange, ...working } }: Report): number {
  return Object.values(working).reduce((sum, seconds) => sum + seconds, 0);
}

export class Flow {
  readonly mesher: Mesher;
  readonly scales: Scales;
  readonly meter: LoadMeter;
  readonly radiation: Radiation;
  readonly approach: Approach;
  mesh: Mesh;
  private firstCells: Int32Array;
  private readonly imbalance = new Imbalance();
  /** The particles of each partition. */
  private held: number[];
  private readonly fullestAtStart: number;

  private constructor(
    readonly spec: Case,
    readonly setup: Setup,
    initial: InitialState,
    readonly pool: WorkerPool,
    private readonly memory: number,
    readonly shelf?: Shelf,
  ) {
    ({ mesher: this.mesher, scales: this.scales, mesh: this.mesh } = initial);
    this.meter = new LoadMeter(spec, this.mesher.surface, this.scales);
    this.radiation = new Radiation(this);
    this.approach = new Approach(spec, initial.course, initial.step);
    const firstCells = (this.firstCells = divide(cellCosts(initial.counts), pool.size));
    this.held = Array.from({ length: pool.size }, (_, rank) =>
      total(initial.counts.subarray(firstCells[rank], firstCells[rank + 1])),
    );
    this.fullestAtStart = Math.max(...this.held, (initial.fullCount ?? 0) / pool.size);
  }

  /** Makes the partitions, and has them filled if their particles will fit. */
  static async open<Filled>(
    spec: Case,
    initial: InitialState,
    { kernel, spawn, memory, shelf }: Resources,
    fill: (flow: Flow) => Promise<Filled>,
  ): Promise<Filled> {
    const { mesher, mesh, scales, counts, forecast, fullCount = 0 } = initial;
    const setup = createSetup(spec, { grid: mesh.grid, surface: mesher.surface }, scales, kernel);
    const later = (forecast?.mean(stepCount(spec.time) * spec.time.step) ?? 0) / scales.weight;
    const pool = await spawn(setup, Math.max(total(cellCosts(counts)), later, fullCount));
    try {
      const flow = new Flow(spec, setup, initial, pool, memory, shelf);
      const { size } = flow;
      size.particles = Math.max(size.particles, fullCount);
      size.particles += injectionOfStep(spec, mesher.surface, mesh).drawn / scales.weight;
      checkParticles(spec, size, memory);
      return await fill(flow);
    } catch (error) {
      await pool.close();
      throw error;
    }
  }

  get size(): Size {
    return {
      particles: total(this.held),
      cells: this.mesh.cellCount,
      elements: this.mesher.surface.elementCount,
      threads: this.pool.size,
      isShelved: !!this.shelf,
    };
  }

  /** The first particle of each partition as of the last step, then the count of all. */
  get firstParticles(): number[] {
    return [0, ...this.held.map((_, rank) => total(this.held.slice(0, rank + 1)))];
  }

  /** The present mesh and subdomains. The sources take on the states of earlier ones. */
  assignment(earlier?: SourceStates): Assignment {
    const sources = sourceRecords(this.spec, this.mesher.surface, this.mesh, earlier);
    return { ...this.subdomains(), mesh: meshPayload(this.mesh), sources };
  }

  async sourceStates(): Promise<SourceStates> {
    return statesOf(joined(await this.pool.ask('sources')), this.setup.shareCount);
  }

  /** A `Ledger` for each surface, in halves. */
  async ledgers(): Promise<Float64Array> {
    return carry(summed(await this.pool.ask('ledgers')));
  }

  /** The records of all cells. */
  async cellRecords({ name, Numbers }: CellField): Promise<Float32Array | Float64Array> {
    const parts = await this.pool.ask('cellRecords', name);
    if (parts.length === 1) return parts[0];
    return Numbers === Float32Array ? new Float32Array(joined(parts)) : joined(parts);
  }

  /** The `Sum` records of all cells: over the averaged steps, or of this instant alone. */
  async sums(instant: boolean): Promise<Float64Array> {
    const parts = await this.pool.ask('sums', instant);
    return parts.length > 1 ? joined(parts) : parts[0];
  }

  /** @throws An `OverflowError` if the particles have grown too many to go on. */
  checkRoom(): void {
    checkGrowth(this.spec, this.size, this.memory, [Math.max(...this.held), this.fullestAtStart]);
  }

  async advance(steps: number, isAveraged: boolean, takesCensus = false): Promise<Report[]> {
    const reports = await this.pool
      .ask('advance', steps, isAveraged, takesCensus)
      .catch((error: unknown) => {
        if (!(error instanceof Error && 'cell' in error)) throw error;
        const { centroid, grid } = this.mesh;
        const place = centroid.subarray(3 * Number(error.cell)).subarray(0, grid.dimension);
        const metres = Array.from(place, (x) => Number(x.toPrecision(4))).join(', ');
        throw new Error(`${error.message}. That cell is at (${metres}) m.`, { cause: error });
      });
    this.held = reports.map(({ particles }) => particles);
    return reports;
  }

  /** For a mesh that is not graded. */
  async adapt(): Promise<void> {
    const mesh = this.mesher.adapt(this.mesh, joined(await this.pool.ask('counts')));
    if (mesh !== this.mesh) await this.remesh(mesh);
  }

  async regrade(grading: Grading): Promise<void> {
    this.mesh = { ...this.mesh, grading };
    await this.pool.ask('regrade', gradingPayload(this.mesh));
  }

  async remesh(mesh: Mesh): Promise<void> {
    const successor = successors(this.mesh, mesh);
    // What a heavy cell holds would swamp a light one.
    const heirs = mesh.grading ? holders(this.mesh, mesh) : successor;
    const state: CellState = {};
    for (const field of stateFields(this.setup).filter(({ isConserved }) => isConserved)) {
      state[field.name] = carryOver(field, await this.cellRecords(field), heirs, mesh.cellCount);
    }
    this.firstCells = this.firstCells.map((first) => first && (successor[first] ?? mesh.cellCount));
    this.mesh = mesh;
    await this.pool.ask('reassign', { ...this.assignment(await this.sourceStates()), state });
  }

  /** Moves cells from slow partitions to quick ones. No result depends on who has which. */
  async balance(reports: Report[]): Promise<void> {
    const { pool } = this;
    if (pool.size === 1) return;
    const work = this.held.map((particles, rank) =>
      roughCost(particles, this.firstCells[rank + 1] - this.firstCells[rank]),
    );
    const loads = this.imbalance.observe(work, reports.map(busySeconds));
    if (!loads) return;
    const started = performance.now();
    const costs = cellCosts(joined(await pool.ask('counts')));
    calibrate(costs, this.firstCells, loads);
    const firstCells = divide(costs, pool.size);
    if (firstCells.some((cell, rank) => cell !== this.firstCells[rank])) {
      const state: CellState = {};
      for (const field of stateFields(this.setup))
        state[field.name] = await this.cellRecords(field);
      const sources = joined(await pool.ask('sources'));
      this.firstCells = firstCells;
      await pool.ask('reassign', { ...this.subdomains(), state, sources });
    }
    this.imbalance.spend((performance.now() - started) / 1000);
  }

  private subdomains(): Pick<Assignment, 'firstCells' | 'wallCells'> {
    const { pool, firstCells, mesh, spec } = this;
    return { firstCells, wallCells: pool.size > 1 ? findWallCells(spec, mesh) : [] };
  }
}
