/** Without lanes to fill, no cell gains from waiting for others. */
export function joinBatch(_cell: i32, _count: i32): bool {
  return false;
}

export function finishBatches(): void {}
