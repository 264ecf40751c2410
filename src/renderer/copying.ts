import { figuresIn, type Section, type ResultTable } from "../view/document";
import { tableAsText } from "../view/table-as-text";
import { onPress } from "./buttons";

function enable(buttons: NodeListOf<HTMLElement>, tables: readonly (() => ResultTable)[]): void {
  buttons.forEach((button, index) => {
    const copy = () => navigator.clipboard.writeText(tableAsText(tables[index]())).then(() => "Copied");
    onPress(button, copy, "Could not copy");
  });
}

/** Sets the Copy buttons to work. They stand in the order of the tables, and of the plots. */
export function enableCopying(container: HTMLElement, sections: readonly Section[]): void {
  const tables = sections.flatMap((section) => (section.kind === "tables" ? section.tables : []));
  enable(
    container.querySelectorAll("button.copy"),
    tables.map((table) => () => table),
  );
  enable(
    container.querySelectorAll("button.copy-curve"),
    figuresIn(sections).flatMap(({ chart }) => chart?.numbers ?? []),
  );
}
