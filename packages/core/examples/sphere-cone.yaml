# A blunt 70° cone, the shape of many entry capsules, in a cold hypersonic stream of argon.
#
# The model is 5 cm across, and the stream's mean free path is an eighth of that: the bow shock is
# thick, and merges with the layer at the wall. The flow is axisymmetric, so one half-plane is
# simulated, and the force and the heat are those on the whole body.
#
# Bare numbers are SI. Quantities may carry a unit instead, such as 1 cm or 100 ns.
name: 70° sphere-cone at Mach 22, axisymmetric
gas: argon

domain:
  axisymmetric: true # x is the axis and y the radius
  x: [-5 cm, 5 cm]
  y: [0, 7 cm]
  cells: [40, 28]
  refine: { levels: 2, minParticles: 30 }

initial: # the free stream
  numberDensity: 1e20
  temperature: 13.3
  velocity: [1500, 0, 0]

boundaries: # the axis needs none
  xMin: inflow
  xMax: vacuum
  yMax: inflow

bodies:
  - name: capsule
    shape: polygon # the outline that is turned about the axis
    points:
      - [0, 0] # the nose, of radius 12.5 mm
      - [0.048 mm, 1.089 mm]
      - [0.190 mm, 2.171 mm]
      - [0.426 mm, 3.235 mm]
      - [0.754 mm, 4.275 mm] # the cone, at 70° to the axis
      - [7.998 mm, 24.178 mm] # the shoulder, of radius 1.25 mm
      - [8.289 mm, 24.634 mm]
      - [8.745 mm, 24.925 mm]
      - [9.173 mm, 25 mm]
      - [12 mm, 25 mm] # the flat back
      - [12 mm, 0]
    wall: { temperature: 300 }

particles:
  perCell: 60 # also on the axis, since a particle further out stands for more molecules

time:
  step: 0.5 us
  end: 1 ms
  averageFrom: 0.4 ms
