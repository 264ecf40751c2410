import { expect } from "vitest";
import { readLifeData } from "../../src/data/read-life-data";
import { checkCells } from "../../src/language/checker";
import { writeBlock } from "../../src/language/write-block";

/** A ¶ ends a line. */
export const read = (text, options = {}) =>
  readLifeData({ name: "a.csv", bytes: Buffer.from(text.replaceAll("¶", "\n")) }, options);

/** Such as "5 7+ 2..9x3 4>8": a failure, a suspension, three failures in an interval, and a failure that entered at 4. */
export function spell({ groups }) {
  const spellRow = ({ start, end, count, entry }, row) =>
    `${entry?.[row] ? `${entry[row]}>` : ""}${start[row]}${end[row] === Infinity ? "+" : end[row] > start[row] ? `..${end[row]}` : ""}${count[row] === 1 ? "" : `x${count[row]}`}`;
  return groups
    .map(
      ({ name, data }) => `${name ? `${name}: ` : ""}${[...data.start].map((_, row) => spellRow(data, row)).join(" ")}`,
    )
    .join("; ");
}

/** Keys go through a written block, as they do in a generated notebook. */
export function optionsOf(keys) {
  const [cell] = checkCells([writeBlock("data", ["a"], { file: "a.csv", ...keys })]);
  expect(cell.problems).toEqual([]);
  return cell.blocks[0].request;
}
