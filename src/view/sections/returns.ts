// What a warranty table says: the returns to come, how each lot has done, and the ages that the table became.
import type { CountToCome, FitResult, Forecast, Returns } from "../../analysis/result";
import { shorten } from "../../data/wording";
import type { ResultTable, Section } from "../document";
import type { Tab } from "../layout";
import { asTyped, counted, pValue, percent, significant, titleWithUnit } from "../numbers";
import { expectedWords, predictionText } from "./counts";
import { capitalised, inBrackets, shareBounds, sharePhrase } from "./phrases";
import type { Setting } from "./setting";
import { withoutEmptyColumns } from "./tables";
import { listed } from "./wording";

const MOST_LOTS_NAMED = 3;

export const returnsIn = ({ findings }: FitResult): Returns | undefined => findings.at(0)?.returns;
export const periodName = ({ period = "period" }: Returns): string => period;

const countWords = (count: CountToCome, setting: Setting, noun?: string): string =>
  expectedWords(count, noun) + inBrackets(predictionText(count), setting);

const inNext = (periods: number, returns: Returns): string =>
  `in the next ${periods === 1 ? periodName(returns) : `${asTyped(periods)} ${periodName(returns)}s`}`;

export function returnsSentence(returns: Returns, setting: Setting): string {
  const { periods, total, warranty, lots } = returns;
  const [first] = periods;
  if (periods.length === 0) return "Every unit is past its warranty, so no more returns are to come.";
  const next = `Expect ${countWords(first, setting, "return")} ${first.label ? `in ${first.label}` : inNext(1, returns)}`;
  const later = periods.length > 1 ? `, and ${countWords(total, setting)} ${inNext(periods.length, returns)}` : "";
  const odd = lots.filter((lot) => lot.odd).map(({ lot }) => shorten(lot));
  const named = odd.length > MOST_LOTS_NAMED ? counted(odd.length, "lot") : `the sales of ${listed(odd)}`;
  const doubt = odd.length > 0 ? ` But more came back from ${named} than chance allows.` : "";
  return `${next}${later}${warranty === undefined ? "" : ", within warranty"}.${doubt}`;
}

/** What stands under the first sentence: the other horizons that were asked for, and what the forecast covers. */
export function returnsWords(returns: Returns, asked: readonly Forecast[], setting: Setting): string {
  const { periods, warranty, withinWarranty, lots } = returns;
  const others = asked.filter(({ horizon }) => horizon !== 1 && horizon !== periods.length);
  const toCome = lots.reduce((total, { age, sold }) => total + (age <= 0 ? sold : 0), 0);
  return [
    others.length > 0 &&
      `Expect ${listed(others.map((each) => `${countWords(each, setting)} ${inNext(each.horizon, returns)}`))}.`,
    withinWarranty &&
      `${capitalised(sharePhrase(withinWarranty))} of the units come back within the warranty of ${asTyped(warranty ?? 0)} ${periodName(returns)}${warranty === 1 ? "" : "s"}${shareBounds(withinWarranty, setting)}.`,
    periods.length > 0 &&
      (toCome > 0
        ? `The forecast includes ${counted(toCome, "unit")} still to be sold.`
        : "The forecast is only for the units sold so far."),
  ]
    .filter(Boolean)
    .join(" ");
}

const whole = (count: number): string => count.toLocaleString("en-US");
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
      ...["Units", titleWithUnit("Age", unit), "Returned", "Expected", "p"].map((title) => ({
        title,
        style: "number" as const,
      })),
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
