/** Runs the action on a click, Enter or Space. */
export function onActivate(button: HTMLElement, action: () => void): void {
  button.addEventListener("click", action);
  button.addEventListener("keydown", (event) => {
    // The notebook would take Enter to edit the cell.
    if (event.key === "Enter" || event.key === " ") event.stopPropagation();
  });
}

/** Runs the action when the button is pressed. Until it loses focus, the button says how that went. */
export function onPress(button: HTMLElement, action: () => Promise<string | void>, failure: string): void {
  const label = button.textContent;
  onActivate(button, async () => {
    try {
      button.textContent = (await action()) ?? label;
    } catch {
      button.textContent = failure;
    }
  });
  button.addEventListener("blur", () => (button.textContent = label));
}
