/**
 * What to multiply the moments within cells of N particles by, to multiply the gas's by a factor.
 *
 * A share 1/N of the gas's stress lies in the fluctuation of the cells' velocities, δu δu. Of its heat
 * flux, 5/3N lies in δu δθ, and 4/3N follows the stress as δu δσ. `share` is 1/N.
 */

export function stressWithin(factor: f64, share: f64): f64 {
  return (factor - share) / (1 - share);
}

/** Where the stress within cells is multiplied by `ofStress`. */
export function fluxWithin(factor: f64, ofStress: f64, share: f64): f64 {
  const betweenCells = share * ((1 - share) * (5.0 / 3 + (4.0 / 3) * ofStress) + share);
  return (factor - betweenCells) / ((1 - share) * (1 - 2 * share));
}
