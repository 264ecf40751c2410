import type { PlotView } from "../view/plots";

export interface Controls {
  toggle(disclosure: string): void;
  showTab(name: string): void;
  chooseFit(fit: number): void;
  changePlot(place: number, change: Partial<PlotView>): void;
  takeStep(step: number): void;
}

const CONTROL = "[data-control]";
const OWN_KEYS = new Set(["Enter", " ", "ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End"]);

const controlOf = ({ target }: Event) => (target instanceof Element ? target.closest<HTMLElement>(CONTROL) : null);

function tabForKey(tab: HTMLElement, key: string): Element | null | undefined {
  const [first, last] = [tab.parentElement?.firstElementChild, tab.parentElement?.lastElementChild];
  const tabs: Record<string, Element | null | undefined> = {
    ArrowLeft: tab.previousElementSibling ?? last,
    ArrowRight: tab.nextElementSibling ?? first,
    Home: first,
    End: last,
  };
  return tabs[key];
}

function press(button: HTMLElement, controls: Controls): void {
  const { opens, tab, step, place } = button.dataset;
  const turnsOn = button.getAttribute("aria-pressed") === "false";
  if (opens) controls.toggle(opens);
  else if (tab) controls.showTab(tab);
  else if (step) controls.takeStep(Number(step));
  else if (button.matches(".log")) controls.changePlot(Number(place), { timeScale: turnsOn ? "log" : "linear" });
  else if (button.matches(".overlay")) controls.changePlot(Number(place), { overlay: turnsOn });
}

/** Listens for the menus, switches, tabs and buttons within the container, through every redraw. */
export function onControls(container: HTMLElement, controls: Controls): void {
  container.addEventListener("click", (event) => {
    const control = controlOf(event);
    if (control) press(control, controls);
  });
  container.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLSelectElement)) return;
    const { place } = target.dataset;
    if (place === undefined) controls.chooseFit(Number(target.value));
    else controls.changePlot(Number(place), { plot: target.value, timeScale: undefined });
  });
  container.addEventListener("keydown", (event) => {
    const control = controlOf(event);
    if (!control || event.ctrlKey || event.metaKey || event.shiftKey) return;
    // The notebook would take these keys to move between cells, and the letters typed in a menu to change them.
    if (OWN_KEYS.has(event.key) || event.key.length === 1) event.stopPropagation();
    const next = control.dataset.tab && tabForKey(control, event.key);
    if (!(next instanceof HTMLElement)) return;
    event.preventDefault();
    next.focus();
    press(next, controls);
  });
}

/** Gives the focus back, after `redraw`, to the control that had it. */
export function keepingFocus(container: HTMLElement, redraw: () => void): void {
  const name = container.querySelector<HTMLElement>(`${CONTROL}:focus`)?.dataset.control;
  redraw();
  if (name) container.querySelector<HTMLElement>(`[data-control="${name}"]`)?.focus({ preventScroll: true });
}
