# Argon between two plates that slide past each other, a metre apart, near the continuum.
#
# A cell is twenty mean free paths wide and a step lasts twenty relaxation times. DSMC would
# have to resolve both; the Crank-Nicolson method does not. To see a first-order method fail on
# the same grid, run with --set solver.method=spbgk.
#
# Bare numbers are SI. Quantities may carry a unit instead, such as 100 cm or 0.1 ms.
name: Couette flow, Kn 0.001
gas: argon

domain:
  x: [0, 1]
  cells: [50]

initial:
  numberDensity: 1.37e21
  temperature: 273

boundaries: # velocities always have three components
  xMin: { type: wall, temperature: 273, velocity: [0, 500, 0] }
  xMax: { type: wall, temperature: 273, velocity: [0, -500, 0] }

solver:
  method: cn

particles:
  perCell: 1000

time:
  step: 1e-4
  end: 3.5
  averageFrom: 1.5 # heat diffuses slowly in so dense a gas, and the flow takes this long to settle
