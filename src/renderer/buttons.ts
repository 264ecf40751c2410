/** Runs the action when the button is pressed. Until it loses focus, the button says how that went. */
export function onPress(button: HTMLElement, action: () => Promise<string | void>, failure: string): void {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    try {
      button.textContent = (await action()) ?? label;
    } catch {
      button.textContent = failure;
    }
  });
  button.addEventListener("blur", () => (button.textContent = label));
  button.addEventListener("keydown", (event) => {
    // The notebook would take Enter to edit the cell.
    if (event.key === "Enter" || event.key === " ") event.stopPropagation();
  });
}
