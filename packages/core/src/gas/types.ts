/** A monatomic gas of variable hard spheres. */
export interface Gas {
  mass: number;
  diameter: number;
  referenceTemperature: number;
  omega: number;
}
