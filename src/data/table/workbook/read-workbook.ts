import type { TableOptions } from "../../table";
import { cite, list } from "../../../wording";
import { type Grid, tabulate } from "../tabulate";
import { openArchive } from "./archive";
import { type Book, openBook } from "./book";
import { chooseSheet, type TitledSheet } from "./choose-sheet";
import { mergedRecords, mergesRowsOfData } from "./merges";

/** Reads one sheet of an xlsx file. A row's number stands for its line. */
export function readWorkbook(name: string, bytes: Uint8Array, options: TableOptions): Grid {
  const book = openBook(openArchive(name, bytes));
  const sheet = chooseSheet(book, options);
  const grid = tabulate(name, mergedRecords(sheet), options);
  if (book.tabs.length > 1) {
    grid.explanation.unshift(...whichSheet(book, sheet, options));
    grid.chosen.sheet = sheet.title;
  }
  if (mergesRowsOfData(sheet)) {
    grid.explanation.push("A cell that is merged across rows counts in each of them.");
  }
  const { length } = sheet.hiddenLines;
  if (length > 0) {
    const rows = length === 1 ? "1 hidden row was read:" : `${length} hidden rows were read, from`;
    const message = `${rows} line ${sheet.hiddenLines[0]}. To leave out a row that is hidden or filtered, delete it.`;
    grid.notes.push({ code: "hidden-rows", message });
  }
  if (book.hasMarkingRule && sheet.hasRules) {
    const message =
      "Conditional formatting may put a mark such as + on some numbers, and it was not read. If it marks suspensions, give them a status column.";
    grid.notes.push({ code: "conditional-marks", message });
  }
  return grid;
}

function whichSheet({ tabs }: Book, { title, isHidden }: TitledSheet, options: TableOptions): string[] {
  const sentence = `The data are on the ${isHidden ? "hidden " : ""}sheet ${cite(title)}.`;
  const hidden = tabs.filter((tab) => tab.isHidden && tab.path !== undefined).map((tab) => cite(tab.title));
  if (isHidden || options.sheet !== undefined || hidden.length === 0) return [sentence];
  return [sentence, `Hidden sheets are passed over unless “sheet” names one: ${list(hidden, "and")}.`];
}
