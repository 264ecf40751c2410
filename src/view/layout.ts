// The parts of a result that open, switch or choose on a screen. On paper and in a terminal they are unfolded.
import type { Figure, Heading, Paragraph, Section } from "./document";
import type { PlotView } from "./plots";
import type { NextStep } from "./sections/next-steps";

export type Part = Section | Disclosure | ModelLine | PlotRow | Tabs | NextSteps;

/** A line that opens on more. */
export interface Disclosure {
  readonly kind: "disclosure";
  readonly name: string;
  readonly label: string;
  readonly summary: Paragraph;
  readonly content: () => readonly Section[];
}

/** The fit that is shown, the others that can take its place, and its parameters. */
export interface ModelLine {
  readonly kind: "model";
  readonly heading: Heading;
  readonly choices: readonly {
    readonly fit: number;
    readonly title: string;
    readonly isRanked: boolean;
    readonly selected: boolean;
  }[];
  readonly parameters: readonly {
    readonly name: string;
    readonly symbol: string;
    readonly meaning: string;
    readonly estimate: string;
    readonly aside: string;
  }[];
}

/** Each place shows one kind of plot, which may take several figures. */
export interface PlotRow {
  readonly kind: "plot-row";
  /** Why a place may have no figure. */
  readonly whyEmpty: string;
  readonly choices: readonly { readonly name: string; readonly title: string }[];
  readonly places: readonly { readonly view: PlotView; readonly title: string; readonly figures: readonly Figure[] }[];
}

export interface Tabs {
  readonly kind: "tabs";
  readonly tabs: readonly Tab[];
}

export interface Tab {
  readonly name: string;
  readonly title: string;
  readonly content: () => readonly (Section | Disclosure)[];
}

export interface NextSteps {
  readonly kind: "next-steps";
  readonly steps: readonly NextStep[];
}

export const plotsSection = (figures: readonly Figure[]): Section[] =>
  figures.length > 0 ? [{ kind: "plots", figures }] : [];

function tabSections({ title, content }: Tab): Section[] {
  const sections = unfolded(content());
  return sections.length > 0 ? [{ kind: "heading", text: title, isMinor: true }, ...sections] : [];
}

/** Every section, in the order of the screen. */
export function unfolded(parts: readonly Part[]): Section[] {
  return parts.flatMap((part): Section[] => {
    switch (part.kind) {
      case "disclosure":
        return [part.summary, ...part.content()];
      case "model":
        return [part.heading];
      case "plot-row":
        return plotsSection(part.places.flatMap(({ figures }) => figures));
      case "tabs":
        return part.tabs.length === 1 ? unfolded(part.tabs[0].content()) : part.tabs.flatMap(tabSections);
      case "next-steps":
        return [];
      default:
        return [part];
    }
  });
}
