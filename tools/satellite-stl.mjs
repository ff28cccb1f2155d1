/**
 * Writes the satellite of the examples: a box with two thin solar panels on short booms.
 *
 * The solid is a union of boxes. Their faces' planes divide space into blocks, and the surface is
 * every block face with the solid on one side only, so it is closed and joins edge to edge.
 */
import { writeFile } from 'node:fs/promises';

const TARGET = new URL('../packages/core/examples/satellite.stl', import.meta.url);

/** Ranges along x, y and z, in millimetres, as a drawing would have them. */
// prettier-ignore
const BOXES = [
  [[-170, 170], [-100, 100], [-100, 100]], // the body
  [[-20, 20], [-150, 150], [-2, 2]], // both booms
  [[-150, 150], [150, 550], [-2, 2]], // the panels
  [[-150, 150], [-550, -150], [-2, 2]],
];

const planes = [0, 1, 2].map((axis) =>
  [...new Set(BOXES.flatMap((box) => box[axis]))].sort((p, q) => p - q),
);

function isSolid(block) {
  const middle = block.map((index, axis) => (planes[axis][index] + planes[axis][index + 1]) / 2);
  return BOXES.some((box) => box.every(([min, max], a) => min < middle[a] && middle[a] < max));
}

/** Two triangles on the lower face of a block, facing up the axis or down it. */
function faceOf(block, axis, sign) {
  const corner = (u, v) =>
    block.map((index, a) => planes[a][index + [0, u, v][(a - axis + 3) % 3]]);
  const corners = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
  const [p, q, r, s] = sign > 0 ? corners : corners.reverse();
  const normal = [0, 1, 2].map((a) => (a === axis ? sign : 0));
  return [
    [normal, p, q, r],
    [normal, p, r, s],
  ];
}

const blocks = planes[0].flatMap((_, i) =>
  planes[1].flatMap((_, j) => planes[2].map((_, k) => [i, j, k])),
);
const triangles = blocks.flatMap((block) =>
  [0, 1, 2].flatMap((axis) => {
    const sign = Number(isSolid(block.with(axis, block[axis] - 1))) - Number(isSolid(block));
    return sign === 0 ? [] : faceOf(block, axis, sign);
  }),
);

const bytes = Buffer.alloc(84 + 50 * triangles.length);
bytes.write('A small satellite, in millimetres');
bytes.writeUInt32LE(triangles.length, 80);
triangles.forEach((triangle, t) => {
  triangle.flat().forEach((value, k) => bytes.writeFloatLE(value, 84 + 50 * t + 4 * k));
});
await writeFile(TARGET, bytes);
console.log(`${triangles.length} triangles`);
