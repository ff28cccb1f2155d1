import { I32s } from '../../base/platform';

/** Without batches, the arithmetic takes longer than the memory does. */
export function fetchCells(_list: I32s, _length: i32): void {}
