/**
 * Least-squares gradient weights. With offsets d to the neighbours, in units of a base cell,
 * the weight of each is M⁺ d / |d|², where M = Σ d dᵀ / |d|² and M⁺ is its pseudo-inverse.
 */
import { Link } from '@rarefy/kernels/layout';
import type { Vec3 } from '../case/types.ts';

/** Two neighbours 18° apart give this eigenvalue; across less, a slope would be mostly noise. */
const WEAKEST_DIRECTION = 0.05;
const JACOBI_SWEEPS = 6;

/** Turns columns (stride 3) or rows (stride 1) p and q of a 3 × 3 matrix. */
function turn(m: Float64Array, p: number, q: number, stride: number, c: number, s: number): void {
  const across = 4 - stride;
  for (let k = 0; k < 3; k++) {
    const i = k * stride + p * across;
    const j = k * stride + q * across;
    const kept = m[i];
    m[i] = c * kept - s * m[j];
    m[j] = s * kept + c * m[j];
  }
}

/** Jacobi's method: leaves the eigenvalues on the diagonal, and eigenvectors as columns. */
function diagonalise(matrix: Float64Array, vectors: Float64Array): void {
  for (let i = 0; i < 9; i++) vectors[i] = i % 4 === 0 ? 1 : 0;
  for (let sweep = 0; sweep < JACOBI_SWEEPS; sweep++) {
    if (Math.abs(matrix[1]) + Math.abs(matrix[2]) + Math.abs(matrix[5]) < 1e-12) return;
    for (let p = 0; p < 2; p++) {
      for (let q = p + 1; q < 3; q++) {
        if (Math.abs(matrix[3 * p + q]) < 1e-14) continue;
        const cot = (matrix[4 * q] - matrix[4 * p]) / (2 * matrix[3 * p + q]);
        const tan = (cot < 0 ? -1 : 1) / (Math.abs(cot) + Math.sqrt(cot * cot + 1));
        const cos = 1 / Math.sqrt(tan * tan + 1);
        turn(matrix, p, q, 3, cos, tan * cos);
        turn(matrix, p, q, 1, cos, tan * cos);
        turn(vectors, p, q, 3, cos, tan * cos);
      }
    }
  }
}

/** Fills in the weights of links whose offsets are set. */
export function weighLinks(linkStart: Int32Array, links: Float32Array, cellSize: Vec3): void {
  const matrix = new Float64Array(9);
  const vectors = new Float64Array(9);
  const inverse = new Float64Array(9);
  const d = new Float64Array(3);
  const perSize = Float64Array.from(cellSize, (size) => 1 / size);

  /** Loads d, and returns 1 / |d|². */
  function load(link: number): number {
    for (let a = 0; a < 3; a++) d[a] = links[link * Link.Size + Link.Offset + a] * perSize[a];
    const square = d[0] * d[0] + d[1] * d[1] + d[2] * d[2];
    return square > 0 ? 1 / square : 0;
  }

  for (let cell = 0; cell + 1 < linkStart.length; cell++) {
    for (let i = 0; i < 9; i++) matrix[i] = inverse[i] = 0;
    for (let link = linkStart[cell]; link < linkStart[cell + 1]; link++) {
      const weight = load(link);
      for (let a = 0; a < 3; a++) {
        for (let b = 0; b < 3; b++) matrix[3 * a + b] += weight * d[a] * d[b];
      }
    }
    diagonalise(matrix, vectors);
    for (let k = 0; k < 3; k++) {
      if (matrix[4 * k] < WEAKEST_DIRECTION) continue;
      for (let a = 0; a < 3; a++) {
        const scaled = vectors[3 * a + k] / matrix[4 * k];
        for (let b = 0; b < 3; b++) inverse[3 * a + b] += scaled * vectors[3 * b + k];
      }
    }
    for (let link = linkStart[cell]; link < linkStart[cell + 1]; link++) {
      const weight = load(link);
      for (let a = 0; a < 3; a++) {
        const slope = inverse[3 * a] * d[0] + inverse[3 * a + 1] * d[1] + inverse[3 * a + 2] * d[2];
        links[link * Link.Size + Link.Weight + a] = weight * slope * perSize[a];
      }
    }
  }
}
