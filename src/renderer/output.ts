import type { Result } from "../analysis/result";
import { compose } from "../view/compose";
import { figuresIn } from "../view/document";
import { documentHtml } from "../view/html";
import { firstSelection, select, type Selection } from "../view/selection";
import { style } from "../view/style";
import { drawChart } from "./charts";
import { focusRow, onChoice } from "./choosing";
import { enableCopying } from "./copying";
import { type Edit, enableRoleChanges } from "./editing";
import { enableSaving, type Send } from "./saving";

const sheet = new CSSStyleSheet();
sheet.replaceSync(style);

/** One result on the page, in a shadow root that keeps the notebook's own table styles out. */
export class Output {
  private readonly content = document.createElement("div");
  private selection: Selection | undefined;
  private views: Promise<() => void>[] = [];

  constructor(
    element: HTMLElement,
    private readonly result: Result,
    /** Absent where no extension is listening. */
    private readonly send?: Send,
    private readonly edit?: Edit,
  ) {
    const host = document.createElement("div");
    const root = host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(this.content);
    element.replaceChildren(host);
    onChoice(this.content, (fit, table) => this.choose(fit, table));
  }

  async draw(): Promise<void> {
    this.dispose();
    const sections = compose(this.result, this.selection);
    const groups = () => this.content.querySelector(".rows:has(.groups, .truths)");
    const top = groups()?.scrollTop;
    const options = { interactive: true, canSave: this.send !== undefined, canEdit: this.edit !== undefined };
    this.content.innerHTML = documentHtml(sections, options);
    groups()?.scrollTo({ top });
    const figures = figuresIn(sections);
    enableCopying(this.content, sections);
    if (this.send) enableSaving(this.content, figures, this.send);
    if (this.edit) enableRoleChanges(this.content, this.edit);
    const charts = figures.flatMap(({ chart }) => chart ?? []);
    const places = this.content.querySelectorAll<HTMLElement>(".chart");
    this.views = charts.map((chart, index) => drawChart(places[index], chart));
    await Promise.all(this.views);
  }

  /** Frees the charts, each as soon as it has been drawn. */
  dispose(): void {
    for (const view of this.views.splice(0)) void view.then((finalize) => finalize());
  }

  private choose(fit: number, table: string): void {
    const { result } = this;
    this.selection = result.kind === "fit" ? select(result, this.selection ?? firstSelection(result), fit) : [fit];
    void this.draw();
    focusRow(this.content, fit, table);
  }
}
