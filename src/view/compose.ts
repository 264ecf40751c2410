import type { DataResult, DescribeResult, Result } from "../analysis/result";
import { paragraph, type Section } from "./document";
import { firstPlots, fitPage, fitScreen } from "./fit-layout";
import { plotsSection, unfolded, type Part } from "./layout";
import { modesPage, modesScreen } from "./modes/layout";
import { planLayout } from "./plan/layout";
import type { PlotView } from "./plots";
import { costFigures } from "./plots/cost";
import { describedFigures } from "./plots/described";
import { suggestedShapes, tttDrawing } from "./plots/ttt";
import { repairsPage, repairsScreen } from "./repairs/layout";
import { describedLines, descriptions } from "./sections/description";
import { groupCounts } from "./sections/groups";
import { notesSection } from "./sections/notes";
import { dataDisclosure, preview } from "./sections/reading";
import { firstSelection, MOST_OVERLAID, type Selection } from "./selection";
import { simulationLayout } from "./simulation/layout";

/** What a result shows in a notebook, from top to bottom. */
export function composeScreen(result: Result, selection?: Selection, plots?: readonly PlotView[]): Part[] {
  switch (result.kind) {
    case "data":
      return dataLayout(result);
    case "describe":
      return descriptionLayout(result);
    case "fit":
      return (result.repairs ? repairsScreen : result.display.modes ? modesScreen : fitScreen)(
        result,
        selection ?? firstSelection(result),
        plots ?? firstPlots(result),
      );
    case "plan":
      return planLayout(result);
    case "simulate":
      return simulationLayout(result, selection?.[0]);
  }
}

/** Every section of a result, in the same order. Of many groups only one is in full, unless `everyGroup` is set. */
export function compose(result: Result, selection?: Selection, { everyGroup = false } = {}): Section[] {
  return unfolded(
    result.kind === "fit"
      ? (result.repairs ? repairsPage : result.display.modes ? modesPage : fitPage)(
          result,
          selection ?? firstSelection(result),
          everyGroup,
        )
      : composeScreen(result, selection),
  );
}

function dataLayout({ data, display }: DataResult): Part[] {
  const content = (): Section[] => {
    const { observed } = display;
    const text = observed.length <= MOST_OVERLAID && suggestedShapes(observed);
    const caption = "A constant hazard would follow the diagonal.";
    return [
      ...groupCounts(data),
      ...preview(display.preview),
      ...(text ? [paragraph("check", text)] : []),
      ...plotsSection(text ? [{ ...tttDrawing(observed), name: "ttt", caption }] : []),
    ];
  };
  return [dataDisclosure(data, content), ...notesSection(data.notes)];
}

function descriptionLayout(result: DescribeResult): Part[] {
  const lines = describedLines(result);
  const policies = result.results.map((each, index) => ({
    ...each,
    index,
    label: lines[index].label,
    curve: each.display.cost,
  }));
  const figures = [
    ...describedFigures(result.display.plots, lines, result.unit),
    ...costFigures(policies, result.unit),
  ];
  const models = descriptions(result);
  return [
    ...models.map(({ finding }) => finding),
    ...plotsSection(figures),
    ...models.flatMap(({ details }) => details),
  ];
}
