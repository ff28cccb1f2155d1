/** What a 3D report hands its script. Arrays of numbers are base64, and little-endian. */
export interface SceneData {
  /** The box of the surfaces, and the domain: the lower corner, then the upper. */
  box: number[];
  domain: number[];
  /** u16: the triangles' corners, in steps of the box's sides over `STEPS`. */
  corners: string;
  /** For each load: red, green and blue of each level, and a u8 level for each triangle. */
  loads: { palette: number[]; levels: string }[];
  /** For each slice: the axis that it lies across, where, and a picture's address for each field. */
  slices: { axis: number; level: number; pictures: string[] }[];
}

export const STEPS = 65535;
