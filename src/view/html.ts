import type { TableColumn, Figure, TableRow, Section, ResultTable } from "./document";
import { element, escapeHtml, textElement, type Attributes } from "./markup";
import { withTerms } from "./terms";

export interface HtmlOptions {
  /** Rows that stand for fits can be chosen, and tables and plots have a Copy button. */
  readonly interactive?: boolean;
  /** Plots have buttons that save them. */
  readonly canSave?: boolean;
  /** The result has buttons that rewrite its block. */
  readonly canEdit?: boolean;
  /** Markup for a figure's chart. Without it, the host draws into the empty `.chart` element. */
  readonly drawn?: (figure: Figure) => string;
}

const aside = (text: string | undefined) => (text ? ` ${textElement("span", { class: "aside" }, text)}` : "");

/** `subject` tells a screen reader which of many such buttons this is. */
function button(name: string, label: string, title: string, subject: string): string {
  const attributes = { class: name, type: "button", title, "aria-description": subject, "aria-live": "polite" };
  return textElement("button", attributes, label);
}

function rowAttributes({ about = {}, choice }: TableRow, { interactive }: HtmlOptions): Attributes {
  return {
    ...Object.fromEntries(Object.entries(about).map(([name, value]) => [`data-${name}`, value])),
    ...(choice?.selected && { "aria-current": "true" }),
    ...(choice && interactive && { "data-fit": String(choice.fit), tabindex: choice.selected ? "0" : "-1" }),
  };
}

const classOf = ({ style, role }: TableColumn) => (role?.isUsed === false ? `${style} passed-over` : style);

function titleHtml(column: TableColumn, { canEdit, interactive }: HtmlOptions): string {
  const { title, role } = column;
  const content = role
    ? `${escapeHtml(title)} ${textElement("span", { class: "role" }, role.words)}`
    : withTerms(title, interactive);
  const opener = {
    class: "change-role",
    type: "button",
    title: "Change this column's role",
    "aria-haspopup": "listbox",
  };
  const shown = canEdit && role?.canChange ? element("button", opener, content) : content;
  return element("th", { class: classOf(column), scope: "col" }, shown);
}

function tableHtml({ name, label, columns, rows }: ResultTable, options: HtmlOptions): string {
  const titles = columns.map((column) => titleHtml(column, options));
  const body = rows.map((row) => {
    const cells = row.cells.map((cell, column) => {
      const { style, role } = columns[column];
      const content = style === "remark" && !role ? withTerms(cell) : escapeHtml(cell);
      return element("td", { class: classOf(columns[column]) }, content);
    });
    return element("tr", rowAttributes(row, options), ...cells);
  });
  const head = element("thead", {}, element("tr", {}, ...titles));
  const table = element("table", { class: name, "aria-label": label }, head, element("tbody", {}, ...body));
  if (!options.interactive) return table;
  const copy = button("copy", "Copy", "Copy this table for a spreadsheet", label);
  return element("div", { class: "copyable" }, element("div", { class: "rows" }, table), copy);
}

function plotButtons({ title, chart }: Figure, { interactive, canSave }: HtmlOptions): string {
  if (!chart || !interactive) return "";
  const save = (format: string) =>
    button(`save-${format.toLowerCase()}`, `Save ${format}`, `Save this plot as ${format}, in light colours`, title);
  return element(
    "div",
    { class: "actions" },
    chart.numbers ? button("copy-curve", "Copy numbers", "Copy the plotted numbers for a spreadsheet", title) : "",
    ...(canSave ? ["SVG", "PNG"].map(save) : []),
  );
}

/** `head` stands in the place of the title. */
export function figureHtml(figure: Figure, options: HtmlOptions, head?: string): string {
  const { name, title, caption, detail, chart } = figure;
  return element(
    "figure",
    { "data-plot": name, class: chart ? undefined : "undrawn" },
    element("div", { class: "plot-head" }, head ?? textElement("h4", {}, title)),
    chart
      ? element("div", { class: "chart", role: "img", "aria-label": chart.alternative }, options.drawn?.(figure) ?? "")
      : "",
    plotButtons(figure, options),
    element("figcaption", { title: detail }, withTerms(caption)),
  );
}

/** A figure with no chart takes a line beneath the others, and not a place among them. */
function plotsHtml(figures: readonly Figure[], options: HtmlOptions): string {
  const chartsFirst = figures.toSorted((one, other) => Number(!one.chart) - Number(!other.chart));
  return element("div", { class: "plots" }, ...chartsFirst.map((figure) => figureHtml(figure, options)));
}

/** A whole name or number. One that is called or raised in its turn keeps its caret, as does a bracket. */
const EXPONENT =
  /(?<!\^\s*[-−]?[\p{L}\p{N}_.]+\s*)\^\s*([-−]?(?:\p{L}[\p{L}\p{N}_]*|\d+(?:\.\d+)?))(?![\p{L}\p{N}_.]|\s*[(^])/gu;

export function sectionHtml(section: Section, options: HtmlOptions): string {
  switch (section.kind) {
    case "paragraph":
      return element("p", { class: section.role }, withTerms(section.text, options.interactive));
    case "heading":
      return element(
        section.isMinor ? "h4" : "h3",
        { class: section.isMinor && "part" },
        escapeHtml(section.text),
        aside(section.detail),
      );
    case "formula": {
      const raised = escapeHtml(section.text).replace(EXPONENT, "<sup>$1</sup>");
      return element("p", {}, element("span", { class: "formula" }, raised), aside(`with ${section.legend}`));
    }
    case "tables":
      return element("div", { class: "tables" }, ...section.tables.map((table) => tableHtml(table, options)));
    case "notes":
      return element(
        "ul",
        { class: "notes" },
        ...section.messages.map((message) => element("li", {}, withTerms(message))),
      );
    case "plots":
      return plotsHtml(section.figures, options);
  }
}

export function documentHtml(sections: readonly Section[], options: HtmlOptions = {}): string {
  return element("div", { class: "bathtub-result" }, ...sections.map((section) => sectionHtml(section, options)));
}
