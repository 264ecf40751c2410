import { DataError } from "../data-error";
import { atRisk } from "./at-risk";
import type { Columns } from "./columns";
import { datedLog } from "./dated-log";
import { explainDurations, refuseTimesOfDay } from "./durations";
import { columnPerGroup, columnPerGroupChoice } from "./column-per-group";
import { intervals } from "./intervals";
import type { Layout, RowReader } from "./layout";
import { ranges } from "./ranges";
import { tallies } from "./tallies";
import { times } from "./times";
import { twoColumns } from "./two-columns";
import { twoDates } from "./two-dates";
import { twoReadings } from "./two-readings";

/** The first that fits is used, so the most particular come first. */
const layouts: readonly Layout[] = [
  twoReadings,
  twoDates,
  datedLog,
  atRisk,
  tallies,
  intervals,
  ranges,
  twoColumns,
  columnPerGroup,
  times,
];

export function chooseLayout(columns: Columns): Layout {
  const layout = findLayout(columns);
  if (layout.keys.includes("installed") && !columns.isOpen("renewal")) {
    const advice =
      "From installation to removal is each unit's own age, and “renewal” needs times from the start of the test. Remove “renewal”, or name such times with “time”.";
    columns.refuse("renewal", advice);
  }
  return { ...layout, open: () => open(layout, columns) };
}

function findLayout(columns: Columns): Layout {
  const given = layouts.find(({ name }) => name !== undefined && name === columns.options.layout);
  if (given) return given;
  const keyed = layouts.filter(({ keys }) => keys.some((key) => columns.get(key) !== undefined));
  if (keyed.length === 1) return keyed[0];
  return (keyed.length > 0 ? keyed : layouts).find((layout) => layout.fits(columns)) ?? keyed.at(-1) ?? times;
}

/** Opens a layout, with what holds for them all. */
function open(layout: Layout, columns: Columns): RowReader {
  let reader: RowReader;
  try {
    reader = layout.open(columns);
  } catch (error) {
    const isAboutTimes = error instanceof DataError && error.key === "time" && layout === times;
    const choices = isAboutTimes && error.question ? columnPerGroupChoice(columns) : [];
    if (isAboutTimes && choices.length > 0) {
      error.question?.choices.push(...choices);
      error.message += " If each column is a group, give “layout: columns”.";
    }
    throw error;
  }
  refuseTimesOfDay(columns);
  return { ...reader, explain: () => [...reader.explain(), ...explainDurations(columns)] };
}
