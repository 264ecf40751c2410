import type { Counts, DataSummary, Fit, FitResult } from "../../analysis/result";
import { paragraph, type Paragraph, type Section, type TableColumn } from "../document";
import { ageIntervalText, lifeName, lifeText, percent, pWords, significant, titleWithUnit } from "../numbers";
import { findingFor, firstSelection, isPreferred, type Selection } from "../selection";
import { headlineLife } from "./finding";
import { sentences } from "./phrases";
import { numberColumns, withoutEmptyColumns } from "./tables";
import { hasRivals, hasSeveralMethods, statusText, titleOf } from "./fit-words";
import { counted } from "../../wording";

const label = "The groups";

const countColumns: readonly TableColumn[] = [
  { title: "Group", style: "name" },
  ...numberColumns("Units", "Failures", "Suspensions"),
];

const countCells = ({ group, units, failures, suspensions }: Counts & { readonly group: string }) => [
  group,
  ...[units, failures, suspensions].map(String),
];

export function groupCounts({ groups }: DataSummary): Section[] {
  const rows = groups.map((counts) => ({ cells: countCells(counts) }));
  return rows.length > 1 ? [{ kind: "tables", tables: [{ name: "groups", label, columns: countColumns, rows }] }] : [];
}

/** The notes on a group's comparison, in a few words, by their codes. */
const gists: Readonly<Record<string, string | undefined>> = {
  "poor-fit": "strays from the data",
  "close-leaders": "other models fit as well",
};

function lifeCells(result: FitResult, fit: Fit): string[] {
  const life = headlineLife(findingFor(result, fit) ?? fit);
  if (!life || fit.standIn) return ["", ""];
  if (fit.status !== "bound-only") return [lifeText(life), ageIntervalText(life)];
  return ["", life.lower ? `at least ${significant(life.lower)}, one-sided` : ""];
}

/** Each group's preferred fit, whichever fit is chosen. A row chooses its group, if only one is shown in full. */
export function groupTable(result: FitResult, selection: Selection, shown: Selection): Section {
  const { data, fits } = result;
  const leaders = firstSelection(result).map((index) => fits[index]);
  const topics = result.notes.map(({ group, code }) => ({ group, gist: gists[code] ?? "" }));
  const fraction = leaders.map(headlineLife).find(Boolean)?.fraction ?? 0.1;
  const showsMethod = hasSeveralMethods(fits.filter(({ standIn }) => !standIn));
  const rows = data.groups.flatMap((counts) => {
    const fit = leaders.find(({ group }) => group === counts.group);
    const chosen = selection.find((index) => fits[index].group === counts.group);
    if (!fit || chosen === undefined) return [];
    const hasModel = isPreferred(result, fit) || fit.status === "bound-only";
    const remarks = [
      fit.standIn ? "no maximum" : statusText(fit),
      findingFor(result, fit)?.life.find((life) => life.fraction === fraction)?.projected && "a projection",
      ...topics.filter(({ group }) => group === counts.group).map(({ gist }) => gist),
      fit.status === "ok" && fit.notes.length > 0 && counted(fit.notes.length, "note"),
    ];
    const model = hasModel ? [fit.model, ...(showsMethod ? [fit.method] : [])].join(", ") : "none";
    return {
      cells: [...countCells(counts), model, ...lifeCells(result, fit), remarks.filter(Boolean).join("; ")],
      choice: shown.length < selection.length ? { fit: chosen, selected: shown.includes(chosen) } : undefined,
    };
  });
  const columns: TableColumn[] = [
    ...countColumns,
    { title: leaders.some((fit) => hasRivals(result, fit)) ? "Preferred model" : "Model", style: "name" },
    { title: titleWithUnit(lifeName(fraction), data.unit), style: "number" },
    { title: `${percent(result.level)} interval`, style: "name" },
    { title: "Remarks", style: "remark" },
  ];
  return { kind: "tables", tables: [withoutEmptyColumns({ name: "groups", label, columns, rows })] };
}

/** The test's χ² is a large-sample law, and finds false differences among groups with fewer failures than this. */
const FEW_FAILURES = 10;

/** Whether the groups differ, under the model that suits them best. */
export function groupFinding({ groupTests = [], level, display, data, stresses }: FitResult): Paragraph[] {
  const [test] = groupTests;
  if (!test && stresses) {
    return [
      paragraph("finding", "Under stress, each group is fitted alone, and whether they differ is not tested."),
      paragraph("check", "To compare them, take their column out of “by”, and add it to “stress” with the law levels."),
    ];
  }
  if (!test) {
    return [
      paragraph("finding", "Whether the groups differ could not be tested."),
      paragraph(
        "check",
        "The test needs a model with free parameters and a maximum-likelihood fit in every group and in all together.",
      ),
    ];
  }
  const differ = test.p < 1 - level;
  const dissent = groupTests.filter((other) => other.p < 1 - level !== differ).map(({ model }) => model);
  const details = sentences(
    `Likelihood-ratio test of one distribution for all against one for each, under ${titleOf(display.models[test.model])}:`,
    `χ² = ${significant(test.statistic)} on ${counted(test.degrees, "degree")} of freedom.`,
    dissent.length > 0 && `The verdict is the opposite under ${dissent.join(", ")}.`,
    data.groups.some(({ failures }) => failures < FEW_FAILURES) &&
      `With fewer than ${FEW_FAILURES} failures in a group, p is rough and tends to be too small.`,
  );
  return [
    paragraph(
      "finding",
      differ
        ? `The groups differ by more than chance (${pWords(test.p)}).`
        : `These data cannot tell the groups apart (${pWords(test.p)}), which does not show that they are alike.`,
    ),
    paragraph("check", details),
  ];
}
