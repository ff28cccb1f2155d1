/** The gas of a run: its mesh, and the partitions that hold its particles. */
import { stepCount, stepsBeforeAveraging } from '../case/duration.ts';
import type { Case } from '../case/types.ts';
import type { KernelName } from '../kernel/load.ts';
import { createGrid } from '../mesh/grid.ts';
import { createMesher, type Mesher } from '../mesh/mesher.ts';
import type { Mesh } from '../mesh/types.ts';
import { calibrate, cellCosts, divide } from '../parallel/balance.ts';
import type { Crew, Recruiter } from '../parallel/crew.ts';
import type { Assignment, Entry, Report } from '../parallel/messages.ts';
import { joined } from './arrays.ts';
import { countsOf, initialMoments, particleWeight, roundCounts, type StateAt } from './initial.ts';
import { findWallCells, meshPayload } from './mesh-tables.ts';
import { createSetup, fastestSpeed, type Scales } from './setup.ts';
import { sourceRecords } from './sources.ts';

/** The mesh adapts about this often before averaging, but within these numbers of steps. */
const ADAPTATIONS = 16;
const LEAST_SPACING = 5;
const MOST_UNSTEADY_SPACING = 50;

/** Shares are changed when, over this much work, one partition took this much more than the mean. */
const BALANCE_SECONDS = 0.4;
const MOST_IMBALANCE = 1.04;

function busySeconds({ seconds: { exchange, ...working } }: Report): number {
  return Object.values(working).reduce((sum, seconds) => sum + seconds, 0);
}

export class Flow {
  private busy: number[] = [];

  private constructor(
    readonly spec: Case,
    readonly mesher: Mesher,
    readonly scales: Scales,
    readonly crew: Crew,
    public mesh: Mesh,
    private firstCells: Int32Array,
  ) {}

  /** Meshes the domain and fills it. The entries are those of step 0. */
  static async start(
    spec: Case,
    stateAt: StateAt,
    kernel: KernelName,
    recruit: Recruiter,
  ): Promise<{ flow: Flow; entries: Entry[] }> {
    const grid = createGrid(spec.domain);
    const mesher = createMesher(grid, spec);
    const { surface } = mesher;
    let mesh = mesher.baseMesh();
    let moments = initialMoments(spec, mesh, stateAt);
    const scales = { weight: particleWeight(spec, mesh, moments), tallySpeed: fastestSpeed(spec) };
    for (let level = 0; level < (spec.domain.refine?.levels ?? 0); level++) {
      const finer = mesher.adapt(mesh, countsOf(moments, scales.weight));
      if (finer === mesh) break;
      mesh = finer;
      moments = initialMoments(spec, mesh, stateAt);
    }
    roundCounts(moments, scales.weight);

    const costs = cellCosts(countsOf(moments, 1));
    const work = costs.reduce((sum, cost) => sum + cost, 0);
    const crew = await recruit(createSetup(spec, { grid, surface }, scales, kernel), work);
    try {
      const flow = new Flow(spec, mesher, scales, crew, mesh, divide(costs, crew.size));
      const sources = sourceRecords(spec, surface, mesh);
      const assignment = { ...flow.shares(), mesh: meshPayload(mesh), sources };
      return { flow, entries: await crew.ask('seed', assignment, moments) };
    } catch (error) {
      await crew.dismiss();
      throw error;
    }
  }

  /** The first step after this one at which the mesh adapts; infinite once it is frozen. */
  nextAdaptation(step: number): number {
    const { domain, time } = this.spec;
    const frozen = stepsBeforeAveraging(time);
    if (!domain.refine || step >= frozen) return Infinity;
    const even = Math.round(Math.min(frozen, stepCount(time)) / ADAPTATIONS);
    const most = frozen === Infinity ? MOST_UNSTEADY_SPACING : Infinity;
    const spacing = Math.max(LEAST_SPACING, Math.min(most, even));
    return Math.min(frozen, (Math.floor(step / spacing) + 1) * spacing);
  }

  async adapt(): Promise<void> {
    const { crew, mesher, spec } = this;
    const counts = joined(await crew.ask('counts'));
    const mesh = mesher.adapt(this.mesh, counts);
    if (mesh === this.mesh) return;
    // Cells keep their order, so the old cuts stay about right where the volume before them does.
    this.firstCells = this.carriedTo(mesh);
    this.mesh = mesh;
    const sources = sourceRecords(spec, mesher.surface, mesh, joined(await crew.ask('sources')));
    await crew.ask('reassign', { ...this.shares(), mesh: meshPayload(mesh), sources });
  }

  /** Moves cells from slow partitions to quick ones. No result depends on who has which. */
  async balance(reports: Report[]): Promise<void> {
    const { crew } = this;
    if (crew.size === 1) return;
    const busy = reports.map((report, rank) => busySeconds(report) + (this.busy[rank] ?? 0));
    const mean = busy.reduce((sum, seconds) => sum + seconds, 0) / crew.size;
    this.busy = mean < BALANCE_SECONDS ? busy : [];
    if (mean < BALANCE_SECONDS || Math.max(...busy) < MOST_IMBALANCE * mean) return;
    const costs = cellCosts(joined(await crew.ask('counts')));
    calibrate(costs, this.firstCells, busy);
    const firstCells = divide(costs, crew.size);
    if (firstCells.every((cell, rank) => cell === this.firstCells[rank])) return;
    const sums = joined(await crew.ask('sums', false));
    const sources = joined(await crew.ask('sources'));
    this.firstCells = firstCells;
    await crew.ask('reassign', { ...this.shares(), sums, sources });
  }

  private shares(): Pick<Assignment, 'firstCells' | 'wallCells'> {
    const { crew, firstCells, mesh, spec } = this;
    return { firstCells, wallCells: crew.size > 1 ? findWallCells(spec, mesh) : [] };
  }

  private carriedTo({ volume, cellCount }: Mesh): Int32Array {
    let oldCell = 0;
    let cell = 0;
    let ahead = 0;
    return this.firstCells.map((first, rank) => {
      if (rank === this.crew.size) return cellCount;
      while (oldCell < first) ahead += this.mesh.volume[oldCell++];
      while (cell < cellCount && ahead > volume[cell] / 2) ahead -= volume[cell++];
      return cell;
    });
  }
}
