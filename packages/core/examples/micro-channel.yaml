# Argon is pressed through a slit one micrometre high and twenty long.
#
# Even at these pressures the mean free path is about a twentieth of the height. The gas slips along
# the walls, and a third more of it passes than Poiseuille's law allows. It speeds up as it expands,
# so the pressure falls faster towards the outlet.
#
# Only the lower half is simulated. The massFlow of the summary's openings is that through this
# half, per metre of depth.
#
# Bare numbers are SI. Quantities may carry a unit instead, such as 1 um or 2 bar.
name: Pressure-driven micro-channel in slip flow
gas: argon

domain:
  x: [0, 20 um]
  y: [0, 0.5 um]
  cells: [60, 8] # cells may be long where the flow changes slowly

initial:
  pressure: 1.5 bar
  temperature: 300

boundaries:
  xMin: { type: pressure, pressure: 2 bar, temperature: 300 }
  xMax: { type: pressure, pressure: 1 bar, temperature: 300 }
  yMin: { type: wall, temperature: 300 }
  yMax: symmetry # the middle of the slit

particles:
  perCell: 100

time:
  step: 0.2 ns
  end: 1.5 us
  averageFrom: 0.3 us # the pressure settles along the slit in about a fifth of this
