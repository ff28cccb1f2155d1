/** DSMC's tables for anything but one species of variable hard spheres: `layout/collisions.ts`. */
import { BIN_BITS, LADDER_BINS, Pair, Setting, Table } from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';
import { isCompound, speciesOf } from '../gas/composition.ts';
import { BOLTZMANN } from '../gas/constants.ts';
import { pairOf } from '../gas/pairs.ts';
import type { Species } from '../gas/types.ts';
import { gamma } from '../math/gamma.ts';
import { exponential, logarithm, power } from '../math/power.ts';
import { binEdge, ladderRows } from './ladders.ts';
import type { Payload } from './types.ts';

/** A mode without a probability may step in every collision. */
function chanceOfMode({ vibration }: Species): number {
  return vibration ? (vibration.probability ?? 1) : 0;
}

/** The widths of its slots. */
function slotsOf(species: Species): [modes: number, rotation: number] {
  const modes = species.vibration?.temperatures.length ?? 0;
  return [modes * chanceOfMode(species), species.rotation?.probability ?? 0];
}

function writeSlots(record: Float32Array, own: Species, partner: Species): void {
  const [ownModes, ownRotation] = slotsOf(own);
  const [partnerModes, partnerRotation] = slotsOf(partner);
  const middle = ownModes + ownRotation;
  const end = middle + partnerRotation + partnerModes;
  // Below end − 1, a second point falls into the slots.
  const alone = (point: number): number => Math.min(Math.max(point, end - 1), 1);
  const from = alone(own.rotation?.degrees === 2 ? ownModes : middle);
  const to = alone(partner.rotation?.degrees === 2 ? middle + partnerRotation : middle);
  record[Pair.SimpleOwn] = alone(middle) - from;
  record[Pair.SimpleEither] = to - from;
  record[Pair.Trades] = Math.min(end, 1);
  record[Pair.SimpleFrom] = from;
  record[Pair.Rotation] = ownRotation;
  record[Pair.EachMode] = chanceOfMode(own);
}

/** σ = π d² (2 k T_ref / (m* g²))^(ω − ½) / Γ(5/2 − ω) */
function pairRecord(own: Species, partner: Species, unitMass: number): Float32Array {
  const { reducedMass, diameter, referenceTemperature, omega, alpha } = pairOf(own, partner);
  const ofSpeed = power((2 * BOLTZMANN * referenceTemperature) / reducedMass, omega - 0.5);
  const record = new Float32Array(Pair.Size);
  record[Pair.Factor] = (Math.PI * diameter * diameter * ofSpeed) / gamma(2.5 - omega);
  record[Pair.Power] = 1 - omega;
  record[Pair.PartnerShare] = partner.mass / (own.mass + partner.mass);
  record[Pair.OverAlpha] = 1 / alpha;
  record[Pair.HalfMass] = reducedMass / (2 * unitMass);
  record[Pair.Ladder] = -1;
  writeSlots(record, own, partner);
  return record;
}

/** The bins of infinity and NaN keep 0, so a broken cell tries no pairs. */
function pairBounds(records: Float32Array[]): Float32Array {
  const lines = records.map((record) => [logarithm(record[Pair.Factor]), record[Pair.Power]]);
  const bounds = new Float32Array(256 << BIN_BITS);
  for (let bin = 0; bin < 255 << BIN_BITS; bin++) {
    const edge = logarithm(binEdge(-127, bin + 1));
    bounds[bin] = exponential(Math.max(...lines.map(([start, slope]) => start + slope * edge)));
  }
  return bounds;
}

export function pairPayload({ gas, solver }: Case): Payload {
  const isHard = !isCompound(gas) && (gas.alpha ?? 1) === 1;
  const isHybrid = solver.method === 'hybrid';
  if (!(solver.method === 'dsmc' || isHybrid) || isHard)
    return { settings: [[Setting.HasPairs, 0]], tables: [] };
  // The hybrid's vibration relaxes apart from its collisions.
  const all = speciesOf(gas).map((one) => (isHybrid ? { ...one, vibration: undefined } : one));
  const rows: number[][] = [];
  const records = all.flatMap((own) =>
    all.map((partner) => {
      const record = pairRecord(own, partner, gas.mass);
      if (own.vibration && own.vibration.probability === undefined) {
        record[Pair.Ladder] = rows.length * LADDER_BINS;
        rows.push(...ladderRows(own, partner));
      }
      return record;
    }),
  );
  const tables: Payload['tables'] = [
    [Table.Pairs, Float32Array.from(records.flatMap((record) => [...record]))],
    [Table.PairBounds, pairBounds(records)],
  ];
  if (rows.length > 0) tables.push([Table.Ladders, Float32Array.from(rows.flat())]);
  return { settings: [[Setting.HasPairs, 1]], tables };
}
