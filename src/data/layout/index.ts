import type { Columns } from "./columns";
import { intervals } from "./intervals";
import type { Layout } from "./layout";
import { tallies } from "./tallies";
import { times } from "./times";
import { twoColumns } from "./two-columns";
import { twoDates } from "./two-dates";

/** The first that fits is used, so the most particular come first. */
const layouts: readonly Layout[] = [twoDates, intervals, tallies, twoColumns, times];

export function chooseLayout(columns: Columns): Layout {
  const named = layouts.filter(({ keys }) => keys.some((key) => columns.get(key) !== undefined));
  if (named.length === 1) return named[0];
  return (named.length > 0 ? named : layouts).find((layout) => layout.fits(columns)) ?? times;
}
