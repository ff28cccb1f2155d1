/**
 * The time integrators of the BGK equation (Pfeiffer, Garmirian and Ott, and docs/method.md).
 *
 * Each is a function of h = Δt p / (2μ) for the step that made the particles (h0, which is 0 at the
 * start) and for the step to come (h1). It fills in `rule`.
 */
import { f64s } from '../../base/platform';
import { intSetting, setting } from '../../base/settings';
import { isCompound } from '../../gas/species';
import { Compound, Method, Model, Moment, Setting, Table } from '../../layout/index';
import { ofCompound } from '../../moments/compound/measure';

export class Rule {
  prandtl: f64 = 1;
  /** σ/σ̃ and q/q̃: from what the particles carry to the moments of f. */
  physicalStress: f64 = 1;
  physicalHeatFlux: f64 = 1;
  /** The chance that a particle is redrawn. */
  probability: f64 = 0;
  /** The stress and heat flux of what it is drawn from, as multiples of σ̃ and q̃. */
  stress: f64 = 0;
  heatFlux: f64 = 0;
  /** Whether that is an ellipsoidal Gaussian rather than Grad-13. */
  gaussian: bool = false;
  /** Whether it is the whole of the new distribution, and not just the part that collided. */
  whole: bool = false;
}

const MONATOMIC_PRANDTL = 2.0 / 3;

export const rule = new Rule();

/** The rate of the cell's heat flux over that of its stress. */
export function prandtlOf(cell: i32): f64 {
  if (isCompound()) return ofCompound(cell, Compound.Prandtl);
  return intSetting(Setting.Model) == Model.Bgk ? 1.0 : MONATOMIC_PRANDTL;
}

function isEllipsoidal(): bool {
  return intSetting(Setting.Model) == Model.EsBgk;
}

/** Δt/τ */
function stepOverTau(h: f64): f64 {
  return isEllipsoidal() ? 2 * h * rule.prandtl : 2 * h;
}

/** Redraws from the model's own target, which is built on the moments of f. */
function relaxToModel(probability: f64): void {
  rule.probability = probability;
  rule.gaussian = isEllipsoidal();
  rule.stress = rule.gaussian ? (1 - 1 / rule.prandtl) * rule.physicalStress : 0;
  rule.heatFlux = rule.gaussian ? 0 : (1 - rule.prandtl) * rule.physicalHeatFlux;
}

function convertTrapezoidal(h0: f64): void {
  rule.physicalStress = 1 / (1 + h0);
  rule.physicalHeatFlux = 1 / (1 + rule.prandtl * h0);
}

function crankNicolson(h0: f64, h1: f64): void {
  convertTrapezoidal(h0);
  if (stepOverTau(h1) < 2) {
    relaxToModel((stepOverTau(h0) + stepOverTau(h1)) / (2 + stepOverTau(h0)));
    return;
  }
  rule.whole = true;
  rule.probability = 1;
  rule.stress = (1 - h1) * rule.physicalStress;
  rule.heatFlux = (1 - rule.prandtl * h1) * rule.physicalHeatFlux;
}

/** The unified stochastic particle method. */
function unified(h0: f64, h1: f64): void {
  convertTrapezoidal(h0);
  const redrawn = -Math.expm1(-2 * h1);
  const excess = (h1 + (1 - redrawn) * h0) / redrawn;
  rule.probability = redrawn;
  rule.stress = (1 - excess) * rule.physicalStress;
  rule.heatFlux = (1 - rule.prandtl * excess) * rule.physicalHeatFlux;
}

/** γ = (1 − e^−x) / x */
function meanSurvival(x: f64): f64 {
  return x == 0 ? 1 : -Math.expm1(-x) / x;
}

/** Exponential differencing. */
function exponential(h0: f64, h1: f64): void {
  const gamma = meanSurvival(stepOverTau(h0));
  const inTarget = isEllipsoidal() ? 1 - 1 / rule.prandtl : 1 - rule.prandtl;
  const fedBack = gamma / (1 - (1 - gamma) * inTarget);
  rule.physicalStress = isEllipsoidal() ? fedBack : gamma;
  rule.physicalHeatFlux = isEllipsoidal() ? gamma : fedBack;
  relaxToModel(1 - (Math.exp(-stepOverTau(h1)) * gamma) / meanSurvival(stepOverTau(h1)));
}

/** First-order splitting, in which the particles are f itself. */
function split(h1: f64): void {
  relaxToModel(-Math.expm1(-stepOverTau(h1)));
}

/** In a simple gas P ≤ Δt/τ, with the longer of the two steps. This is that bound over Moment.Rate. */
export function mostProbabilityPerRate(): f64 {
  const step = Math.max(setting(Setting.PreviousTimeStep), setting(Setting.TimeStep));
  const isSlower = isEllipsoidal() && intSetting(Setting.Method) != Method.Usp;
  return isSlower ? MONATOMIC_PRANDTL * step : step;
}

/** Fills in `rule`. */
export function findRule(cell: i32): void {
  const rate = f64s(Table.Moments)[cell * Moment.Size + Moment.Rate];
  rule.physicalStress = rule.physicalHeatFlux = 1;
  rule.probability = 0;
  rule.gaussian = rule.whole = false;
  if (rate == 0) return;
  rule.prandtl = prandtlOf(cell);
  const h0 = 0.5 * rate * setting(Setting.PreviousTimeStep);
  const h1 = 0.5 * rate * setting(Setting.TimeStep);
  const method = intSetting(Setting.Method);
  if (method == Method.Cn) crankNicolson(h0, h1);
  else if (method == Method.Usp) unified(h0, h1);
  else if (method == Method.Ed) exponential(h0, h1);
  else if (method == Method.Spbgk) split(h1);
}
