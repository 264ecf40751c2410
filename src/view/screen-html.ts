// A result as a notebook shows it. Each control has a `data-control` name, by which it keeps the focus through a redraw.
import type { Figure, Section } from "./document";
import { figureHtml, sectionHtml, type HtmlOptions } from "./html";
import type { Disclosure, ModelLine, NextSteps, Part, PlotRow, Tabs } from "./layout";
import { element, escapeHtml, textElement, type Attributes } from "./markup";

export interface ScreenState {
  /** The names of the disclosures that are open. */
  readonly opened: ReadonlySet<string>;
  readonly tab?: string;
}

export interface Screen {
  readonly html: string;
  /** The tables and plots that are in view, in the order of the page. */
  readonly sections: readonly Section[];
}

const joined = (screens: readonly Screen[]): Screen => ({
  html: screens.map(({ html }) => html).join(""),
  sections: screens.flatMap(({ sections }) => sections),
});

const control = (name: string, label: string, attributes: Attributes) =>
  textElement("button", { type: "button", "data-control": name, ...attributes }, label);

const option = (value: string, title: string, selected: boolean) =>
  textElement("option", { value, selected: selected ? "" : undefined }, title);

/** The native menu lies unseen over its label, which is then only as wide as the choice. */
function menu(shown: string, attributes: Attributes, ...options: string[]): string {
  const label = textElement("span", { "aria-hidden": "true" }, shown);
  return element("span", { class: "menu" }, label, element("select", attributes, ...options));
}

function modelHtml({ heading, choices, parameters }: ModelLine): string {
  const options = (isRanked: boolean) =>
    choices
      .filter((each) => each.isRanked === isRanked)
      .map(({ fit, title, selected }) => option(String(fit), title, selected));
  const unranked = options(false);
  const chooser =
    choices.length > 1
      ? menu(
          heading.text,
          { "data-control": "model", "aria-label": "Model", title: heading.detail },
          ...options(true),
          unranked.length > 0 ? element("optgroup", { label: "Not ranked" }, ...unranked) : "",
        )
      : escapeHtml(heading.text);
  const values = parameters.map(({ name, symbol, meaning, estimate, aside }) =>
    element(
      "span",
      { "data-parameter": name, title: meaning },
      `${escapeHtml(symbol)} `,
      textElement("b", {}, estimate),
      aside && ` ${textElement("span", { class: "bounds" }, `(${aside})`)}`,
    ),
  );
  const detail = heading.detail ? textElement("span", { class: "bounds" }, heading.detail) : "";
  return element("div", { class: "model" }, element("h3", {}, chooser), ...values, detail);
}

function plotHead({ choices, places }: PlotRow, place: number, figure: Figure): string {
  const { view, title } = places[place];
  // A menu must hold its own value, even one that has nothing to draw.
  const kinds = choices.some(({ name }) => name === view.plot) ? choices : [{ name: view.plot, title }, ...choices];
  const attributes = { "data-place": String(place) };
  const toggle = (name: string, label: string, title: string, isOn: boolean) =>
    control(`${name}-${place}`, label, { ...attributes, class: `switch ${name}`, title, "aria-pressed": String(isOn) });
  return [
    menu(
      figure.title,
      { ...attributes, "data-control": `plot-${place}`, "aria-label": `Plot ${place + 1}` },
      ...kinds.map((kind) => option(kind.name, kind.title, kind.name === view.plot)),
    ),
    figure.timeScale ? toggle("log", "Log", "Logarithmic time axis", figure.timeScale === "log") : "",
    figure.canOverlay ? toggle("overlay", "Overlay", "Overlay the plausible models", view.overlay === true) : "",
  ].join("");
}

function plotRowScreen(row: PlotRow, options: HtmlOptions): Screen {
  if (row.places.every(({ figures }) => figures.length === 0) && row.choices.length < 2) return joined([]);
  const placed = row.places.flatMap(({ view, title, figures }, place) => {
    // An empty place keeps its menu, or there would be no way back.
    const shown = figures.length > 0 ? figures : [{ name: view.plot, title, caption: row.whyEmpty }];
    return shown.map((figure: Figure, index) => ({
      figure,
      head: index === 0 ? plotHead(row, place, figure) : undefined,
    }));
  });
  if (placed.length === 0) return joined([]);
  return {
    html: element("div", { class: "plots" }, ...placed.map(({ figure, head }) => figureHtml(figure, options, head))),
    sections: [{ kind: "plots", figures: placed.map(({ figure }) => figure) }],
  };
}

function disclosureScreen(
  { name, label, summary, content }: Disclosure,
  state: ScreenState,
  options: HtmlOptions,
): Screen {
  const isOpen = state.opened.has(name);
  const opener = control(`open-${name}`, label, { "data-opens": name, "aria-expanded": String(isOpen) });
  const line = element("div", { class: "summary" }, sectionHtml(summary, options), opener);
  if (!isOpen) return { html: line, sections: [] };
  const { html, sections } = partsScreen(content(), state, options);
  return { html: line + element("div", { class: "opened" }, html), sections };
}

function tabsScreen({ tabs }: Tabs, state: ScreenState, options: HtmlOptions): Screen {
  const open = tabs.find(({ name }) => name === state.tab) ?? tabs[0];
  const buttons = tabs.map(({ name, title }) =>
    control(`tab-${name}`, title, {
      role: "tab",
      "data-tab": name,
      "aria-selected": String(name === open.name),
      tabindex: name === open.name ? "0" : "-1",
    }),
  );
  const { html, sections } = partsScreen(open.content(), state, options);
  const list = element("div", { role: "tablist", "aria-label": "Details" }, ...buttons);
  return { html: list + element("div", { role: "tabpanel", "aria-label": open.title }, html), sections };
}

function nextStepsHtml({ steps }: NextSteps): string {
  const buttons = steps.map(({ label }, index) => control(`step-${index}`, label, { "data-step": String(index) }));
  const lead = textElement("span", {}, "Next:");
  return steps.length > 0
    ? element("div", { class: "next-steps", role: "group", "aria-label": "Next steps" }, lead, ...buttons)
    : "";
}

function partScreen(part: Part, state: ScreenState, options: HtmlOptions): Screen {
  switch (part.kind) {
    case "disclosure":
      return disclosureScreen(part, state, options);
    case "model":
      return { html: modelHtml(part), sections: [] };
    case "plot-row":
      return plotRowScreen(part, options);
    case "tabs":
      return tabsScreen(part, state, options);
    case "next-steps":
      return { html: options.canEdit ? nextStepsHtml(part) : "", sections: [] };
    default:
      return { html: sectionHtml(part, options), sections: [part] };
  }
}

function partsScreen(parts: readonly Part[], state: ScreenState, options: HtmlOptions): Screen {
  return joined(parts.map((part) => partScreen(part, state, options)));
}

/** What is closed, or behind another tab, is not composed at all. */
export function screenOf(parts: readonly Part[], state: ScreenState, options: HtmlOptions = {}): Screen {
  const { html, sections } = partsScreen(parts, state, { ...options, interactive: true });
  return { html: element("div", { class: "bathtub-result" }, html), sections };
}
