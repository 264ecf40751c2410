// What a result says, before it is made text or HTML. Every string here is plain text.
import type { TopLevelSpec } from "vega-lite";
import type { Theme } from "./plots/theme";

export type Section = Paragraph | Heading | Formula | Tables | Notes | Plots;

export interface Paragraph {
  readonly kind: "paragraph";
  readonly role: "reading" | "finding" | "asked" | "answer" | "aside" | "check";
  readonly text: string;
}

export interface Heading {
  readonly kind: "heading";
  readonly text: string;
  readonly detail?: string;
  /** It heads a part of what the last full heading began. */
  readonly isMinor?: true;
}

/** A caret raises the name or number after it. */
export interface Formula {
  readonly kind: "formula";
  readonly text: string;
  readonly legend: string;
}

/** Side by side, where there is room. */
export interface Tables {
  readonly kind: "tables";
  readonly tables: readonly ResultTable[];
}

export interface ResultTable {
  readonly name: string;
  /** For screen readers. */
  readonly label: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
}

export interface TableColumn {
  readonly title: string;
  readonly style: "name" | "number" | "remark";
  /** What a column of the user's data was taken for. It stands beneath the title. */
  readonly role?: { readonly words: string; readonly isUsed: boolean; readonly canChange: boolean };
}

export interface TableRow {
  readonly cells: readonly string[];
  /** How the last cell starts, if that part should stay on the row when the rest has to go beneath it. */
  readonly remarkLead?: string;
  /** What the row is about, such as its model, for programs that read the HTML. */
  readonly about?: Readonly<Record<string, string>>;
  /** Present when choosing the row shows a fit, or a study's true values, given by index. */
  readonly choice?: { readonly fit: number; readonly selected: boolean };
}

export interface Notes {
  readonly kind: "notes";
  readonly messages: readonly string[];
}

export interface Plots {
  readonly kind: "plots";
  readonly figures: readonly Figure[];
}

export interface Figure {
  readonly name: string;
  readonly title: string;
  /** How to read the plot, in one short line, or why there is none. */
  readonly caption: string;
  /** What else is worth knowing, for the caption's tooltip. */
  readonly detail?: string;
  readonly chart?: Chart;
  /** The present scale of its time axis, if that can be switched. */
  readonly timeScale?: TimeScale;
  /** The plausible models can be drawn beside the chosen one. */
  readonly canOverlay?: boolean;
}

export type TimeScale = "linear" | "log";

/** In pixels, with the axes and the legend. */
export interface ChartSize {
  readonly width: number;
  readonly height: number;
}

export interface Chart {
  /** What it shows, for those who cannot see it. */
  readonly alternative: string;
  spec(theme: Theme, size?: ChartSize): TopLevelSpec;
  /** What its curves say at an age, line by line, for a pointer that moves along them. */
  readonly readAt?: (age: number) => string[];
  /** The points of its curves, for a spreadsheet. */
  readonly numbers?: () => ResultTable;
}

export function figuresIn(sections: readonly Section[]): Figure[] {
  return sections.flatMap((section) => (section.kind === "plots" ? section.figures : []));
}

export const paragraph = (role: Paragraph["role"], text: string): Paragraph => ({ kind: "paragraph", role, text });
