/** It lives in the page's body, outside every output's shadow root, and only ever holds plain text. */
const box = document.createElement("div");
box.id = "bathtub-tooltip";
box.role = "tooltip";
box.hidden = true;
box.style.cssText = `
  position: fixed; z-index: 1000; width: max-content; max-width: min(460px, 90vw); padding: 4px 8px;
  border: 1px solid var(--vscode-editorHoverWidget-border); border-radius: 3px;
  background: var(--vscode-editorHoverWidget-background); color: var(--vscode-editorHoverWidget-foreground);
  font: 12px/1.4 var(--vscode-font-family); white-space: pre-line; pointer-events: none;`;

const GAP = 12;

/** Beside the pointer, on the side that has room. */
export function showTooltip(text: string, { clientX, clientY }: MouseEvent): void {
  if (!box.isConnected) document.body.append(box);
  box.textContent = text;
  box.hidden = false;
  const beside = (at: number, length: number, room: number) =>
    `${Math.max(0, at + GAP + length > room ? at - GAP - length : at + GAP)}px`;
  box.style.left = beside(clientX, box.offsetWidth, innerWidth);
  box.style.top = beside(clientY, box.offsetHeight, innerHeight);
}

export function hideTooltip(): void {
  box.hidden = true;
}
