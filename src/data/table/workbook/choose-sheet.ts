import { DataError } from "../../data-error";
import type { TableOptions } from "../../table";
import { cite, list } from "../../../wording";
import { isValue } from "../cells";
import type { Book, Tab } from "./book";
import { readSheet, type Sheet } from "./sheet";

export type TitledSheet = Tab & Sheet;

/** The sheet that is named, or else the only one with data. Hidden sheets count only if no other has any. */
export function chooseSheet(book: Book, { sheet: wanted, decimal }: TableOptions): TitledSheet {
  const { name } = book.archive;
  const read = (tab: Tab): TitledSheet[] =>
    tab.path === undefined ? [] : [{ ...tab, ...readSheet(book, tab.path, decimal) }];
  const named = wanted === undefined ? undefined : findTab(book.tabs, String(wanted));
  if (named?.path !== undefined) return read(named)[0];

  const withData = (isHidden: boolean): TitledSheet[] =>
    book.tabs.flatMap((tab) => (tab.isHidden === isHidden ? read(tab).filter(holdsData) : []));
  const visible = withData(false);
  const sheets = visible.length > 0 ? visible : withData(true);
  if (sheets.length === 0) throw new DataError(name, "There is no data: no sheet holds a number or a date.");
  if (wanted === undefined && sheets.length === 1) return sheets[0];

  const titles = list(
    sheets.map(({ title }) => cite(title)),
    "or",
  );
  const absence = named ? `The sheet ${cite(named.title)} has no cells.` : `There is no sheet ${cite(String(wanted))}.`;
  const fault = wanted === undefined ? "More than one sheet holds data." : absence;
  const choices = sheets.map(({ title, rowCount }) => ({
    label: title,
    detail: `${rowCount} rows`,
    keys: { sheet: title },
  }));
  const question = { prompt: "Which sheet holds the life data?", choices };
  throw new DataError(name, `${fault} Choose ${titles} with “sheet”.`, { key: "sheet", question });
}

function findTab(tabs: readonly Tab[], wanted: string): Tab | undefined {
  const typed = wanted.trim().toLowerCase();
  return tabs.find(({ title }) => title.trim().toLowerCase() === typed) ?? tabs[Number(typed) - 1];
}

function holdsData({ records }: Sheet): boolean {
  let isFound = false;
  records((cells) => (isFound ||= cells.some(isValue)));
  return isFound;
}
