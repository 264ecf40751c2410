/** The value that sorting would put at an index, by Hoare's selection. It reorders `values`. */
export function select(values: Float64Array, rank: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const divider = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < divider) left++;
      while (values[right] > divider) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}
