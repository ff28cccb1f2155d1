# Argon at rest conducts heat from a hot plate to a cold one, a millimetre away.
#
# The mean free path is a fortieth of the gap, so the gas beside each plate is over 10 K off that
# plate's temperature. The profile is curved because hot gas conducts better. Fourier's law with
# these jumps gives a heat flux of 3.75 kW/m².
#
# Bare numbers are SI. Quantities may carry a unit instead, such as 1 mm or 100 ns.
name: Heat conduction between plates, Kn 0.025
gas: argon # helium conducts eight times as well

domain:
  x: [0, 1 mm]
  cells: [40]

initial:
  pressure: 3 mbar
  temperature: 100 °C

boundaries: # add accommodation: 0.5 to a wall, and its jump more than doubles
  xMin: { type: wall, temperature: 0 °C }
  xMax: { type: wall, temperature: 200 °C }

particles:
  perCell: 500

time:
  step: 100 ns # a molecule crosses about one cell
  end: 1 ms
  averageFrom: 0.1 ms # heat spreads across the gap in about 0.01 ms
