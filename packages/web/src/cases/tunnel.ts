/** Writes a case that puts a body of any size into a supersonic stream. */
import { extentOfPoints, meanFreePath, readShell, rounded, SPECIES } from '@rarefy/core/internal';

const KNUDSEN = 0.03;
const TEMPERATURE = 200;
const SPEED = 1300;

/** Cells along the body's longest side, and the particles in each cell, by dimension. */
const RESOLUTION = { 2: { across: 36, perCell: 20 }, 3: { across: 14, perCell: 12 } };

/** The room round the body, in lengths of its longest side. */
const ROOM = {
  2: { ahead: 0.7, behind: 1.5, beside: 0.8 },
  3: { ahead: 0.5, behind: 0.9, beside: 0.45 },
};

function readEither(data: Uint8Array): ReturnType<typeof readShell> {
  try {
    return readShell({ data }, 3);
  } catch {
    // A file that is unsound fails in the same way again.
    return readShell({ data }, 2);
  }
}

export function tunnelAround(file: string, data: Uint8Array): string {
  const { dimension, points } = readEither(data);
  const { low, high } = extentOfPoints(points);
  const sides = low.slice(0, dimension).map((start, axis) => high[axis] - start);
  const size = Math.max(...sides);
  if (!(size > 0)) throw new Error('all its points lie in one place; export it again');

  const { across, perCell } = RESOLUTION[dimension];
  const { ahead, behind, beside } = ROOM[dimension];
  const axes = sides.map((side, axis) => {
    const [before, after] = axis === 0 ? [ahead, behind] : [beside, beside];
    const range = [-side / 2 - before * size, side / 2 + after * size].map((at) => rounded(at));
    return { name: 'xyz'[axis], range, cells: Math.round((across * (range[1] - range[0])) / size) };
  });
  const centring = sides.map((side, axis) => rounded(-low[axis] - side / 2, 9));
  const density = meanFreePath(SPECIES.argon, 1, TEMPERATURE) / (KNUDSEN * size);
  const step = rounded(size / across / SPEED / 2, 1);
  const passage = (axes[0].range[1] - axes[0].range[0]) / SPEED;
  const faces = axes.flatMap(({ name }) => [`${name}Min`, `${name}Max`]);

  return `# The file's numbers are taken as metres, and the density is chosen for Kn = ${KNUDSEN}.
# For another unit, give the body a scale, and scale the domain and the step with it.
name: ${JSON.stringify(`${file} at Mach 5`)}
gas: argon

domain:
${axes.map(({ name, range }) => `  ${name}: [${range.join(', ')}]`).join('\n')}
  cells: [${axes.map(({ cells }) => cells).join(', ')}]

initial: # the free stream
  numberDensity: ${rounded(density, 2).toExponential()}
  temperature: ${TEMPERATURE}
  velocity: [${SPEED}, 0, 0]

boundaries:
${faces.map((face) => `  ${face}: inflow`).join('\n')}

bodies:
  - name: body
    file: ${JSON.stringify(file)}
    translate: [${centring.join(', ')}]
    wall: { temperature: 300 }

particles:
  perCell: ${perCell}

time:
  step: ${step.toExponential()}
  end: ${rounded(7 * passage, 2).toExponential()}
  averageFrom: ${rounded(2.5 * passage, 2).toExponential()}
`;
}
