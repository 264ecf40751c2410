// The columns that look like failure modes or stresses. They are offered as next steps, and never assumed.
import type { StressLaw } from "../../engine/stress/laws";
import { isMissing } from "../layout/cells";
import type { Columns } from "../layout/columns";
import { wordsOf } from "../layout/headers";
import { FILLED, flagOf, meaningOf } from "../layout/status-words";
import type { ModeColumn, StressOffer } from "../reading";
import { columnTitle, SAMPLE_ROWS } from "../table";
import { temperatureInCells } from "./cell-units";
import { mayBeEither, MOST_MODES, namesNoCause } from "./modes";
import { foldLoosely } from "./row-values";
import { withoutUnit } from "./stress-columns";
import { temperatureUnitOf } from "./temperature-unit";

const MOST_LEVELS = 12;
const FEWEST_ROWS_AT_LEVEL = 3;
const HEAT = /\b(temp|temperatur[ae]?|ambient)\b/;
const LOAD =
  /\b(volt(s|age)?|[km]?v|v[ad]c|spannung|current|amps?|load|stress|strain|amplitude|force|torque|pressure|stroke|kn|[kmg]pa|[pk]si)\b/;
const OTHER_CONDITION = /\b(humidity|rh|speed|rpm|vibration|grms|duty)\b/;

/** The law that a header calls for, if it names a stress. */
function lawByHeader(columns: Columns, column: number): StressLaw | undefined {
  const header = columns.header(column);
  const words = wordsOf(header);
  if (columns.kind(column) !== "numbers" || columns.is(column, "date", "unitName")) return undefined;
  // A swing of temperature is a load, and has no absolute zero (Coffin and Manson).
  if (HEAT.test(words) || temperatureUnitOf(header)) return /delta|Δ|range|swing/i.test(header) ? "power" : "arrhenius";
  if (LOAD.test(words)) return "power";
  return columns.is(column, "loading") || OTHER_CONDITION.test(words) ? "linear" : undefined;
}

/** Whether a column is headed like a stress, and holds the few levels of a planned test. */
export function hasStressLevels(columns: Columns, column: number): boolean {
  if (!lawByHeader(columns, column)) return false;
  const { values, hasGaps } = columns.profile(column);
  const most = Math.min(MOST_LEVELS, columns.table.sample.length / FEWEST_ROWS_AT_LEVEL);
  return values.length > 1 && values.length <= most && !hasGaps && !values.every((cell) => flagOf(cell) !== undefined);
}

/** Judged by the first rows, so as to cost no pass over the file. */
export function stressOffers(columns: Columns): StressOffer[] {
  const { header, sample } = columns.table;
  if (!header) return [];
  const offers = columns.free().flatMap((column) => {
    const cells = sample.map((row) => row[column]);
    if (cells.some(isMissing) || columns.kind(column) !== "numbers") return [];
    const headed = lawByHeader(columns, column);
    const { size } = new Set(cells);
    // A long table that is sorted by its stress may show only one level in its first rows.
    if (size === 1 && !(headed && sample.length >= SAMPLE_ROWS)) return [];
    const hasLevels = size <= MOST_LEVELS && size * FEWEST_ROWS_AT_LEVEL <= cells.length;
    const isOther =
      columns.is(column, "label", "group", "unitName", "position", "side", "time", "date", "mode", "status") ||
      columns.is(column, "count", "maybeCount", "afterFailure", "reference", "entry", "start", "end") ||
      cells.every((cell) => flagOf(cell) !== undefined);
    if (!headed && (isOther || !hasLevels)) return [];
    const isPositive = !cells.some((cell) => /^[-−]|^[0.,]+\D*$/.test(cell));
    const offer: StressOffer = {
      header: columnTitle(columns.table, column),
      name: shortName(columns, column),
      law: headed === undefined || (headed === "power" && !isPositive) ? "linear" : headed,
      temperature: temperatureUnitOf(header[column]) ?? temperatureInCells(columns, column),
    };
    return { offer, isHeaded: headed !== undefined };
  });
  return offers.sort((one, other) => Number(other.isHeaded) - Number(one.isHeaded)).map(({ offer }) => offer);
}

/** `Temp` for `Temp (°C)`, if no other column answers to it. */
function shortName(columns: Columns, column: number): string {
  const { header = [] } = columns.table;
  const short = withoutUnit(header[column]);
  const namesakes = header.filter((other) => foldLoosely(withoutUnit(other)) === foldLoosely(short));
  return /\p{L}/u.test(short) && namesakes.length === 1 ? short : columns.nameOf(column);
}

export function modeColumns(columns: Columns): ModeColumn[] {
  const { failureMode, failureCodes } = columns.options;
  if (failureMode !== undefined) return [];
  const namesSeveral = (cells: readonly string[]): boolean => {
    const causes = cells.filter((cell) => !namesNoCause(cell) && (!meaningOf(cell) || meaningOf(cell) === "failure"));
    const { size } = new Set([...causes, ...cells.filter(mayBeEither)].map(foldLoosely));
    return causes.length > 0 && size > 1 && size <= MOST_MODES;
  };
  const found = columns.free((column) => {
    const isHeaded = columns.is(column, "mode");
    if (!isHeaded && !(columns.is(column, "afterFailure") && columns.kind(column) === "text")) return false;
    const { values, hasRepeats } = columns.profile(column);
    return (isHeaded || hasRepeats) && namesSeveral(values);
  });
  const status = columns.get("status");
  if (status !== undefined && columns.hasCodes) {
    const { suspensionCodes = [], leftCodes = [] } = columns.options;
    const others = [...suspensionCodes, ...leftCodes].map(foldLoosely);
    const isListed = failureCodes !== undefined && !failureCodes.includes(FILLED);
    const codes = (isListed ? failureCodes : columns.profile(status).values).filter(
      (code) => !others.includes(foldLoosely(code)),
    );
    const areCauses = columns.is(status, "mode") || (isListed && codes.every((code) => /\p{L}/u.test(code)));
    if (areCauses && !codes.every(meaningOf) && namesSeveral(codes)) found.push(status);
  }
  return found.map((column) => ({
    header: columnTitle(columns.table, column),
    name: columns.nameOf(column),
  }));
}
