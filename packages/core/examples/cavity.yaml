# A lid slides over a square cavity of argon, a millimetre wide, and drives one vortex.
#
# The mean free path is a twentieth of the width, so the gas slips well behind the lid. It is
# compressed and heated in the corner that the lid moves towards, and expands in the other.
#
# Bare numbers are SI. Quantities may carry a unit instead, such as 1 mm or 100 ns.
name: Lid-driven cavity, Kn 0.05
gas: argon

domain: # 2D: forces and heat are per metre of depth
  x: [0, 1 mm]
  y: [0, 1 mm]
  cells: [32, 32]

initial:
  pressure: 1 mbar
  temperature: 273

boundaries:
  xMin: { type: wall, temperature: 273 }
  xMax: { type: wall, temperature: 273 }
  yMin: { type: wall, temperature: 273 }
  yMax: { type: wall, temperature: 273, velocity: [200, 0, 0] } # the lid

particles:
  perCell: 100 # a lid half as fast needs four times as many for the same relative noise

time:
  step: 100 ns
  end: 0.3 ms
  averageFrom: 0.02 ms # the vortex spins up in a tenth of this
