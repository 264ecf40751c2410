import type { Result } from "../analysis/result";
import { composeScreen } from "../view/compose";
import { figuresIn, type Chart } from "../view/document";
import { firstPlots } from "../view/fit-layout";
import type { PlotView } from "../view/plots";
import { screenOf } from "../view/screen-html";
import { nextSteps } from "../view/sections/next-steps";
import { carriedOver, firstSelection, select, type Selection } from "../view/selection";
import { style } from "../view/style";
import { focusRow, onChoice } from "./choosing";
import { keepingFocus, onControls } from "./controls";
import { enableCopying } from "./copying";
import { Drawings } from "./drawings";
import { type Edit, enableRoleChanges } from "./editing";
import { enableSaving, type Send } from "./saving";
import { screenStyle } from "./style";

const sheet = new CSSStyleSheet();
sheet.replaceSync(style + screenStyle);

/** While a window is dragged, the charts only stretch. */
const RESIZE_PAUSE_MS = 150;

/** The results whose columns are being given roles. Each is run again, and its preview should still be open. */
const changingRoles = new Set<string>();

const subjectOf = (result: Result) => JSON.stringify([result.kind, "data" in result && result.data.sources]);

/** One result on the page, in a shadow root that keeps the notebook's own table styles out. */
export class Output {
  private readonly host = document.createElement("div");
  private readonly content = document.createElement("div");
  private readonly drawings = new Drawings();
  private readonly resizes = new ResizeObserver(() => {
    clearTimeout(this.resizePause);
    this.resizePause = setTimeout(() => void this.drawCharts(), RESIZE_PAUSE_MS);
  });
  private resizePause: ReturnType<typeof setTimeout> | undefined;
  private charts: readonly Chart[] = [];
  private edit: Edit | undefined;
  private selection: Selection | undefined;
  private plots: readonly PlotView[] | undefined;
  private tab: string | undefined;
  private readonly opened = new Set<string>();

  constructor(
    private result: Result,
    /** Absent where no extension is listening. */
    private readonly send?: Send,
  ) {
    const root = this.host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(this.content);
    this.resizes.observe(this.content);
    onChoice(this.content, (fit, table) => {
      this.choose(fit);
      focusRow(this.content, fit, table);
    });
    onControls(this.content, {
      toggle: (name) => this.change(() => this.opened.delete(name) || this.opened.add(name)),
      showTab: (name) => this.change(() => (this.tab = name)),
      chooseFit: (fit) => this.choose(fit),
      changePlot: (place, change) => this.changePlot(place, change),
      takeStep: (step) => this.result.kind === "fit" && this.edit?.(nextSteps(this.result)[step].edit),
    });
  }

  /** The rest of a pending result keeps what was chosen. A new run starts from what its cell asks for. */
  show(element: HTMLElement, result: Result, edit?: Edit): Promise<void> {
    const isSameRun = this.result.kind === "fit" && this.result.display.pending;
    this.selection = isSameRun ? this.selection && carriedOver(this.selection, this.result, result) : undefined;
    if (!isSameRun) [this.plots, this.tab] = [undefined, undefined];
    if (changingRoles.delete(subjectOf(result))) this.opened.add("data");
    this.result = result;
    this.edit = edit;
    if (this.host.parentNode !== element) element.replaceChildren(this.host);
    return this.draw();
  }

  draw(): Promise<void> {
    const { content, opened, tab, send, edit } = this;
    const parts = composeScreen(this.result, this.selection, this.plots);
    const { html, sections } = screenOf(parts, { opened, tab }, { canSave: !!send, canEdit: !!edit });
    const groups = () => content.querySelector(".rows:has(.groups, .truths)");
    const top = groups()?.scrollTop;
    keepingFocus(content, () => (content.innerHTML = html));
    groups()?.scrollTo({ top });
    const figures = figuresIn(sections);
    enableCopying(content, sections);
    if (send) enableSaving(content, figures, send);
    if (edit) {
      enableRoleChanges(content, (change) => {
        changingRoles.add(subjectOf(this.result));
        edit(change);
      });
    }
    this.charts = figures.flatMap(({ chart }) => chart ?? []);
    return this.drawCharts();
  }

  dispose(): void {
    this.resizes.disconnect();
    clearTimeout(this.resizePause);
    this.drawings.dispose();
  }

  private drawCharts(): Promise<void> {
    return this.drawings.show([...this.content.querySelectorAll<HTMLElement>(".chart")], this.charts);
  }

  private change(action: () => unknown): void {
    action();
    void this.draw();
  }

  private choose(fit: number): void {
    const { result } = this;
    this.selection = result.kind === "fit" ? select(result, this.selection ?? firstSelection(result), fit) : [fit];
    void this.draw();
  }

  private changePlot(place: number, change: Partial<PlotView>): void {
    if (this.result.kind !== "fit") return;
    const plots = this.plots ?? firstPlots(this.result);
    this.plots = plots.with(place, { ...plots[place], ...change });
    void this.draw();
  }
}
