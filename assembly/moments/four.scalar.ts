/** Without lanes to fill, every cell is measured alone. */
export function measureNextFour(_firstCell: i32, _endCell: i32): i32 {
  return -1;
}
