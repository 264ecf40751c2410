// The tabs of a warranty table: the returns to come, how each lot has done, and the ages that the table became.
import type { CountToCome, FitResult, Returns } from "../../analysis/result";
import type { ResultTable, Section } from "../document";
import type { Tab } from "../layout";
import { asTyped, pValue, percent, significant, titleWithUnit } from "../numbers";
import { predictionText } from "../sections/counts";
import { capitalised } from "../sections/phrases";
import { periodName, returnsIn } from "./finding";
import { numberColumns, withoutEmptyColumns } from "../sections/tables";
import { whole } from "../../wording";

const meanText = ({ estimate }: CountToCome): string => (estimate === null ? "" : tenths(estimate));
const tenths = (value: number): string =>
  value < 0.1 && value > 0
    ? significant(value)
    : value.toLocaleString("en-US", { minimumFractionDigits: 1, maximumFractionDigits: 1 });

function periodTable(returns: Returns, level: number): ResultTable {
  const row = (name: string, count: CountToCome) => ({ cells: [name, meanText(count), predictionText(count)] });
  return withoutEmptyColumns({
    name: "returns",
    label: "The returns to come",
    columns: [
      { title: capitalised(periodName(returns)), style: "name" },
      { title: "Expected returns", style: "number" },
      { title: `${percent(level)} prediction interval`, style: "name" },
    ],
    rows: [...returns.periods.map((each) => row(each.label ?? `+${each.period}`, each)), row("Total", returns.total)],
  });
}

function lotTable({ lots }: Returns, unit: string | undefined): ResultTable {
  return withoutEmptyColumns({
    name: "lots",
    label: "The returns of each lot",
    columns: [
      { title: "Sold in", style: "name" },
      ...numberColumns("Units", titleWithUnit("Age", unit), "Returned", "Expected", "p"),
      { title: "", style: "name" },
    ],
    rows: lots.map(({ lot, sold, age, returned, expected, p, odd }) => ({
      cells:
        age <= 0
          ? [lot, whole(sold), "", "", "", "", "still to be sold"]
          : [
              lot,
              whole(sold),
              asTyped(age),
              whole(returned),
              tenths(expected),
              pValue(p),
              odd ? "more than chance allows" : "",
            ],
    })),
  });
}

function ageTables({ data: { ages = [], unit } }: FitResult): ResultTable[] {
  const table = (name: string, label: string, rows: string[][]): ResultTable => ({
    name,
    label,
    columns: [
      { title: titleWithUnit(label, unit), style: "name" },
      { title: "Units", style: "number" },
    ],
    rows: rows.map((cells) => ({ cells })),
  });
  const returned = ages.flatMap(({ from, to, count }) =>
    to === null ? [] : [[`over ${from}, up to ${to}`, whole(count)]],
  );
  const running = ages.flatMap(({ from, to, count }) => (to === null ? [[`${from}`, whole(count)]] : []));
  return [table("returned", "Returned at age", returned), table("running", "Not returned by age", running)].filter(
    ({ rows }) => rows.length > 0,
  );
}

/** None unless the data are a warranty table. */
export function returnsTabs(result: FitResult): Tab[] {
  const returns = returnsIn(result);
  const tab = (name: string, title: string, tables: () => ResultTable[]): Tab => ({
    name,
    title,
    content: (): Section[] => [{ kind: "tables", tables: tables() }],
  });
  return [
    ...(returns?.periods.length ? [tab("returns", "Returns to come", () => [periodTable(returns, result.level)])] : []),
    ...(returns ? [tab("lots", "Lots", () => [lotTable(returns, result.data.unit)])] : []),
    ...(result.data.ages ? [tab("ages", "Ages", () => ageTables(result))] : []),
  ];
}
