import { I32s } from '../../../base/platform';

/** Without lanes to fill, no cell gains from waiting for others. */
export function joinBatches(_list: I32s, length: i32): i32 {
  return length;
}
