export function finishBatches(): void {}
