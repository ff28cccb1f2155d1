# A sine wave of sideways velocity decays in argon, which measures the viscosity.
#
# The amplitude falls as exp(−k² μ t / ρ), here from 80 to 29 m/s. A step is ten relaxation times
# long. Crank-Nicolson keeps the gas's own viscosity at such a step; with solver.method spbgk, the
# step sets the viscosity instead, and the wave ends at under 10 m/s.
#
# Bare numbers are SI. Quantities may carry a unit instead, such as 100 cm or 0.1 ms.
name: Decaying shear wave, at ten relaxation times a step
gas: argon

domain:
  x: [0, 1]
  cells: [64]

initial:
  numberDensity: 6.436e20
  temperature: 273
  waves: # n, T, ux and uz can carry waves too
    - { field: uy, amplitude: 80, axis: x, wavelength: 1 }

boundaries:
  xMin: periodic
  xMax: periodic

solver:
  method: cn

particles:
  perCell: 10000

time: # without averageFrom, the results are those of the last instant
  step: 133.5 us
  steps: 375
