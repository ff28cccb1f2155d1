# Sod's shock tube in argon: a diaphragm between dense and thin gas bursts.
#
# A shock runs to the right, the surface between the two gases follows it, and an expansion fan
# runs to the left. Between the fan and the shock, Euler's equations give a speed of 210 m/s and a
# pressure of 88 Pa. A step is up to 34 relaxation times long, which DSMC could not take.
#
# Bare numbers are SI. Quantities may carry a unit instead, such as 50 cm or 4 us.
name: Shock tube near the continuum
gas: argon

domain:
  x: [0, 1]
  cells: [400]

initial: # the thin gas
  pressure: 30 Pa
  temperature: 240
  regions: # the dense gas, with eight times the density
    - { x: [0, 50 cm], pressure: 300 Pa, temperature: 300 }

boundaries: # no wave reaches the ends in time
  xMin: symmetry
  xMax: symmetry

particles:
  perCell: 2500 # an unsteady flow has no average over time, so only particles lower its noise

time: # without averageFrom, the results are those of the last instant
  step: 4 us
  end: 0.8 ms

output:
  every: 40 us # snapshots: open fields.pvd in ParaView to play them
