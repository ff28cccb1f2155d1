/** The parts of the report with which the web app draws its live pictures. */
export { coordinateAxis, cornersOfBox, domainBox } from './coordinates.ts';
export { sliceLevels, streamlinesIn } from './maps.ts';
export { bodyElements, cornersOf, type Plane } from './outline.ts';
export { METHODS, MODELS } from './overview.ts';
export { overPatches } from './patches.ts';
export { planeView } from './plane-view.ts';
export { type Axis, type AxisOptions, type Extent, extentOf, makeAxis } from './plot/axis.ts';
export { type Picture, SOLID } from './plot/colour-map.ts';
export { contourLines } from './plot/contours.ts';
export type { MapView } from './plot/map-chart.ts';
export { boxAround } from './plot/projection.ts';
export { channels, chooseScale, contourLevels } from './plot/scale.ts';
export { arrowOn } from './plot/streamlines.ts';
export { thinned } from './plot/thin.ts';
export { surfacePath } from './surface-path.ts';
export { trustedValues } from './trust.ts';
