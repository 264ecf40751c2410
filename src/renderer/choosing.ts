const ROW = "tr[data-fit]";

function rowOf({ target }: Event): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>(ROW) : null;
}

function rowForKey(row: HTMLElement, key: string): Element | null | undefined {
  const rows: Record<string, Element | null | undefined> = {
    Enter: row,
    " ": row,
    ArrowUp: row.previousElementSibling ?? row,
    ArrowDown: row.nextElementSibling ?? row,
    Home: row.parentElement?.firstElementChild,
    End: row.parentElement?.lastElementChild,
  };
  return rows[key];
}

/** Reports the fit, and the name of the table, of a row that is clicked or reached by keyboard. */
export function onChoice(container: HTMLElement, choose: (fit: number, table: string) => void): void {
  const report = (row: Element) => choose(Number(row.getAttribute("data-fit")), row.closest("table")?.className ?? "");
  container.addEventListener("click", (event) => {
    const row = rowOf(event);
    // Dragging over numbers to copy them also ends in a click.
    if (row && !document.getSelection()?.toString()) report(row);
  });
  container.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const row = rowOf(event);
    const next = row && rowForKey(row, event.key);
    if (!next) return;
    // The notebook would take the same keys to move between cells.
    event.preventDefault();
    event.stopPropagation();
    report(next);
  });
}

export function focusRow(container: HTMLElement, fit: number, table: string): void {
  const row = container.querySelector<HTMLElement>(`table.${table} tr[data-fit="${fit}"]`);
  row?.focus({ preventScroll: true });
  // A long table of groups or true values scrolls within its own box.
  if (table === "groups" || table === "truths") row?.scrollIntoView({ block: "nearest" });
}
