import { filled, isMeantAsValue, isValue } from "../cells";
import { LONGEST_PREAMBLE } from "../frame";
import { firstRows, type Records, type Row } from "../records";
import { unitIdentity } from "../units";
import type { Merge, Sheet } from "./sheet";

/** Says too little without the heading above it. */
const VAGUE_HEADER = /^(date|time|age|meter|reading|year)$/i;

/** A sheet's rows as they look, although the file holds a merged cell's value only in its first corner. */
export function mergedRecords({ records, merges }: Sheet): Records {
  if (merges.length === 0) return records;
  const sorted = merges.toSorted((one, other) => one.top - other.top);
  const header = twoRowHeader(firstRows(records, LONGEST_PREAMBLE), sorted);
  return (visit, limit = Infinity) => {
    let open: { merge: Merge; value: string }[] = [];
    let [next, isInTable] = [0, false];
    records((stored, line) => {
      for (; next < sorted.length && sorted[next].top <= line; next++) {
        const merge = sorted[next];
        if (merge.left < stored.length) open.push({ merge, value: merge.top === line ? stored[merge.left] : "" });
      }
      // Valid merges do not overlap, so there are no more of them than columns.
      open = open.filter(({ merge }) => merge.bottom >= line).slice(0, stored.length);
      if (line === header?.line) return;
      if (line - 1 === header?.line) {
        isInTable = true;
        return visit(header.cells, line);
      }
      const cells = [...stored];
      for (const { merge } of open) cells.fill("", merge.left, merge.right + 1);
      // A row with nothing of its own is the lower half of a tall row, and not one more unit.
      if (filled(cells).length === 0 && open.every(({ merge }) => merge.top < line)) return;
      for (const { merge, value } of open) {
        // A title or a remark is said once. A value across both ends of an interval is each of them.
        cells.fill(value, merge.left, (isInTable && isValue(value) ? merge.right : merge.left) + 1);
      }
      isInTable ||= filled(stored).length > 1 && !stored.some(isValue);
      if (filled(cells).length > 0) visit(cells, line);
    }, limit + 1);
  };
}

export function mergesRowsOfData({ records, merges }: Sheet): boolean {
  const firstLine = firstRows(records, LONGEST_PREAMBLE).find(({ cells }) => cells.some(isValue))?.line ?? 0;
  return merges.some(({ top, bottom }) => bottom > top && top >= firstLine);
}

/** The names that two rows of headings make together, with the line of the upper row. */
function twoRowHeader(head: readonly Row[], merges: readonly Merge[]): Row | undefined {
  const isText = ({ cells }: Row): boolean => !cells.some(isMeantAsValue);
  const at = head.findIndex(
    (row, index) => index > 1 && !isText(row) && isText(head[index - 1]) && isText(head[index - 2]),
  );
  if (at < 0) return undefined;
  const [upper, lower] = [head[at - 2], head[at - 1]];
  const own = merges.filter(({ top }) => top === upper.line);
  if (lower.line !== upper.line + 1 || own.length === 0 || filled(upper.cells).length < 2) return undefined;
  // A header that is merged with a row of data, or a title with a word beside it, is no such thing.
  const hasGap = upper.cells.some((cell, column) => cell !== "" && lower.cells[column] === "");
  if (own.some(({ bottom }) => bottom > lower.line) || (!hasGap && own.length < 2)) return undefined;

  const cells = lower.cells.map((below, column) => {
    const merge = own.find(({ left, right }) => left <= column && column <= right);
    const above = upper.cells[merge?.left ?? column];
    if (below === "" || merge?.bottom === lower.line) return column === (merge?.left ?? column) ? above : "";
    if (above === "") return below;
    const bare = below.replace(/^[([]|[)\]]$/g, "");
    if (unitIdentity(bare) !== undefined || bare !== below) return `${above} (${bare})`;
    if (unitIdentity(above) !== undefined) return `${below} (${above})`;
    const isRepeated = lower.cells.indexOf(below) !== lower.cells.lastIndexOf(below);
    return !merge || isRepeated || VAGUE_HEADER.test(below) ? `${above} ${below}` : below;
  });
  return { cells, line: upper.line };
}
