# Argon between two plates that slide past each other, a metre apart.
#
# The mean free path is a tenth of the gap, so the gas slips along the plates and is hotter than
# they are where it touches them. Friction heats the middle of the channel.
#
# Bare numbers are SI. Quantities may carry a unit instead, such as 100 cm or 0.1 ms.
name: Couette flow, Kn 0.1
gas: argon # or helium, neon, krypton, xenon

domain:
  x: [0, 1] # one axis makes the flow 1D; add y and z for 2D and 3D
  cells: [20]

initial:
  numberDensity: 1.37e19 # or pressure, or density
  temperature: 273

boundaries: # velocities always have three components
  xMin: { type: wall, temperature: 273, velocity: [0, 500, 0] }
  xMax: { type: wall, temperature: 273, velocity: [0, -500, 0] }

solver:
  method: cn # Crank-Nicolson; or usp, ed, spbgk, dsmc

particles:
  perCell: 1000 # four times as many halve the noise

time:
  step: 1e-4
  end: 2.1
  averageFrom: 0.1 # the flow is steady by now; the results are means from here to the end
