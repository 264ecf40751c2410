import type { Table } from "../view/document";
import { tableAsText } from "../view/table-as-text";

/** Sets the Copy buttons to work. They stand in the order of the tables. */
export function enableCopying(container: HTMLElement, tables: readonly Table[]): void {
  container.querySelectorAll<HTMLElement>("button.copy").forEach((button, index) => {
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(tableAsText(tables[index]));
        button.textContent = "Copied";
      } catch {
        button.textContent = "Could not copy";
      }
    });
    button.addEventListener("blur", () => (button.textContent = "Copy"));
    button.addEventListener("keydown", (event) => {
      // The notebook would take Enter to edit the cell.
      if (event.key === "Enter" || event.key === " ") event.stopPropagation();
    });
  });
}
