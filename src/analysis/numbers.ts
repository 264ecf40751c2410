/** JSON has no NaN or Infinity, so a result says null for both. */
export function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
