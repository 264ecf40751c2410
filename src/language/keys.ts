import { INTERVAL_KINDS, methods, positionNames, STUDY_INTERVAL_KINDS, TEMPERATURE_UNITS } from "../engine/catalogue";
import { planKeys } from "./plan-keys";
import { LAYOUT_NAMES, USUAL_LIVES, type Request } from "./request";
import { typedFormula } from "./values/formula";
import { binEdges, fourPoints } from "./values/grouping";
import { modelList } from "./values/models";
import { namesFrom, oneModel, oneOf } from "./values/names";
import { costRatio, listOf, share, time, wholeNumber } from "./values/numbers";
import { parameterGrid } from "./values/parameter-grid";
import { heldParameters, regionAxes } from "./values/parameters";
import { separator } from "./values/separator";
import { stressLaws, useConditions } from "./values/stresses";
import { baseline, runCount, sampleSize, yesOrNo } from "./values/study";
import { column, path, rows, text, textList } from "./values/text";
import type { ValueType } from "./values/value-type";
import { plots, USUAL_PLOTS } from "./plots";

export interface Key {
  /** As written in a cell and as a flag. In a request it is in camel case. */
  readonly name: string;
  readonly blocks: readonly Request["kind"][];
  readonly type: ValueType;
  /** As it would be written in a cell. */
  readonly default?: string;
  readonly isRequired?: boolean;
  /** It has no flag. */
  readonly isCellOnly?: boolean;
  readonly help: string;
}

const MOST_DESCRIBED = 100;
const MOST_SIMULATED = 1000;

const seed = wholeNumber(0, 2 ** 32 - 1);
const REPLACEMENT_HELP = "With censor-at: each unit that fails is replaced by a new one. size then counts positions.";

const FORMULA_HELP =
  "A model of your own: its cumulative hazard at age t, such as a*t^b*exp(c*t). Every other name is a positive parameter.";

const plotsWithoutData = plots.filter(({ name }) => ["density", "hazard", "cdf", "reliability"].includes(name));

/**
 * Keys are read in this order, so one whose meaning depends on another comes after it. A name has one entry
 * for each meaning. The library's options take their types from it.
 */
export const keyTable = [
  { name: "file", blocks: ["data"], type: path, help: "The table of life data. In a notebook, relative to it." },
  { name: "sheet", blocks: ["data"], type: text("SHEET"), help: "The sheet of a workbook, by name or number." },
  {
    name: "values",
    blocks: ["data"],
    type: rows,
    help: "Times or a small table, in place of a file. A + marks a suspension.",
  },
  { name: "time", blocks: ["data"], type: column, help: "The column of times, by header or number." },
  { name: "status", blocks: ["data"], type: column, help: "The column that tells failures from suspensions." },
  { name: "count", blocks: ["data"], type: column, help: "The column that says how many units a row stands for." },
  { name: "entry", blocks: ["data"], type: column, help: "The column of ages at which units were first seen alive." },
  {
    name: "start",
    blocks: ["data"],
    type: column,
    help: "With end, in place of time: the column of ages at which units were last seen working.",
  },
  {
    name: "end",
    blocks: ["data"],
    type: column,
    help: "With start: the column of ages by which units had failed. An empty cell is a suspension.",
  },
  {
    name: "installed",
    blocks: ["data"],
    type: column,
    help: "With removed, in place of time: the column of dates, years or meter readings at which units entered service.",
  },
  {
    name: "removed",
    blocks: ["data"],
    type: column,
    help: "With installed: the column of dates, years or meter readings at which units failed or were last seen working.",
  },
  {
    name: "failures",
    blocks: ["data"],
    type: column,
    help: "With suspensions, in place of time and status: the column of failure times.",
  },
  {
    name: "suspensions",
    blocks: ["data"],
    type: column,
    help: "With failures: the column of the times of units that did not fail.",
  },
  {
    name: "failure-codes",
    blocks: ["data"],
    type: textList("CODE,…"),
    help: "The status values that mean a failure, or (filled) for any cell that is not empty. All others are then suspensions.",
  },
  {
    name: "suspension-codes",
    blocks: ["data"],
    type: textList("CODE,…"),
    help: "The status values that mean still running. Without failure-codes, all others are then failures.",
  },
  {
    name: "left-codes",
    blocks: ["data"],
    type: textList("CODE,…"),
    help: "The status values that mean a failure at some age before the time given.",
  },
  {
    name: "log",
    blocks: ["data"],
    type: column,
    help: "The column that names the unit, where a unit has many rows. Its oldest row counts. none says that rows are units.",
  },
  {
    name: "layout",
    blocks: ["data"],
    type: oneOf("layout", LAYOUT_NAMES),
    help: "at-risk: the units at risk, or still running, at each age. columns: a column of times for each group. nevada: sales and warranty returns by period.",
  },
  {
    name: "renewal",
    blocks: ["data"],
    type: column,
    help: "The column that names a position refilled after each failure, or single for one position. Times then run from the start of the test.",
  },
  {
    name: "system",
    blocks: ["data"],
    type: column,
    help: "The column that names a system that is repaired and runs on, or single for one system. Times are its ages, or dates, at each repair.",
  },
  { name: "by", blocks: ["data"], type: column, help: "The column that splits the rows into groups, or none." },
  {
    name: "failure-mode",
    blocks: ["data"],
    type: column,
    help: "The column of causes of failure. Each is fitted with the others as suspensions. none confirms that by names groups, and not causes.",
  },
  {
    name: "formula",
    blocks: ["data"],
    type: typedFormula,
    isCellOnly: true,
    help: `With draw: formula. ${FORMULA_HELP}`,
  },
  { name: "formula", blocks: ["fit", "simulate", "describe"], type: typedFormula, help: FORMULA_HELP },
  {
    name: "draw",
    blocks: ["data"],
    type: oneModel,
    isCellOnly: true,
    help: "The model to draw a sample from, in place of a file.",
  },
  {
    name: "parameters",
    blocks: ["data"],
    type: parameterGrid(1),
    isCellOnly: true,
    help: "With draw: the value of every parameter, such as shape=2, scale=100.",
  },
  { name: "size", blocks: ["data"], type: sampleSize, isCellOnly: true, help: "With draw: the number of units." },
  {
    name: "seed",
    blocks: ["data"],
    type: seed,
    isCellOnly: true,
    help: "With draw: the same seed gives the same sample. It is 1 unless given.",
  },
  { name: "with-replacement", blocks: ["data"], type: yesOrNo, isCellOnly: true, help: REPLACEMENT_HELP },
  { name: "model", blocks: ["simulate"], type: oneModel, isRequired: true, help: "The model to draw from and to fit." },
  {
    name: "parameters",
    blocks: ["simulate"],
    type: parameterGrid(MOST_SIMULATED),
    isRequired: true,
    help: "The true value of every parameter, such as shape=0.5 2, scale=100. Several values make a grid.",
  },
  {
    name: "size",
    blocks: ["simulate"],
    type: listOf(sampleSize),
    isRequired: true,
    help: "The number of units in a sample. Several sizes make a grid.",
  },
  {
    name: "runs",
    blocks: ["simulate"],
    type: runCount,
    default: "1000",
    help: "The number of samples in each situation. 100000/n divides by the size.",
  },
  {
    name: "censor-at",
    blocks: ["data", "simulate"],
    type: time,
    help: "Stops the test at this time: units that lasted longer become suspensions.",
  },
  {
    name: "warranty",
    blocks: ["data"],
    type: time,
    help: "The age at which a unit stops being counted, in the fit and in a forecast. For a Nevada chart it is in periods.",
  },
  { name: "with-replacement", blocks: ["simulate"], type: yesOrNo, help: REPLACEMENT_HELP },
  ...planKeys,
  { name: "unit", blocks: ["data", "describe", "plan"], type: text("UNIT"), help: "The unit of time, for labels." },
  {
    name: "encoding",
    blocks: ["data"],
    type: text("ENCODING"),
    help: "The encoding of the file, such as utf-8 or windows-1252. Detected when not given.",
  },
  {
    name: "separator",
    blocks: ["data"],
    type: separator,
    help: "What stands between the columns, by name or as the character. Detected when not given.",
  },
  {
    name: "decimal",
    blocks: ["data"],
    type: oneOf("decimal mark", ["point", "comma"]),
    help: "The decimal mark. Detected when not given.",
  },
  {
    name: "dates",
    blocks: ["data"],
    type: oneOf("order of dates", ["day-first", "month-first", "year-first"]),
    help: "The order of the parts of a date such as 01/02/2020. Detected when not given.",
  },
  { name: "model", blocks: ["fit"], type: modelList, default: "all", help: "The models to fit." },
  {
    name: "stress",
    blocks: ["fit"],
    type: stressLaws,
    help: "The columns of stresses and their laws, such as Temp=arrhenius, Volts=power. The other laws are eyring, linear and levels.",
  },
  {
    name: "use",
    blocks: ["fit"],
    type: useConditions,
    help: "With stress: the conditions at which answers are given, in the columns' units, such as Temp=40, Volts=5.",
  },
  {
    name: "temperature",
    blocks: ["fit"],
    type: oneOf("unit of temperature", TEMPERATURE_UNITS),
    help: "With stress: the unit of temperature, when the header does not say.",
  },
  { name: "model", blocks: ["describe"], type: oneModel, isRequired: true, help: "The model to describe." },
  {
    name: "parameters",
    blocks: ["describe"],
    type: parameterGrid(MOST_DESCRIBED),
    isRequired: true,
    help: "The value of every parameter, such as shape=0.5 2, scale=100. Several values make a grid.",
  },
  {
    name: "method",
    blocks: ["fit", "simulate"],
    type: namesFrom("method", methods),
    default: "mle",
    help: "How to estimate the parameters.",
  },
  {
    name: "baseline",
    blocks: ["simulate"],
    type: baseline,
    help: "The method that the others are compared with. It is the first unless given.",
  },
  {
    name: "fix",
    blocks: ["fit", "simulate"],
    type: heldParameters,
    default: "none",
    help: "Holds parameters at given values, such as gamma=2, in every model that has them.",
  },
  {
    name: "positions",
    blocks: ["fit", "simulate"],
    type: oneOf("plotting position", positionNames),
    default: "benard",
    help: "The plotting positions, for least squares, rank regression and the plots.",
  },
  {
    name: "bins",
    blocks: ["fit"],
    type: binEdges,
    help: "For mwlse: the edges of the bins, as from:to:step or a list.",
  },
  { name: "points", blocks: ["fit"], type: fourPoints, help: "For mwlse: the four times that give the threshold." },
  {
    name: "level",
    blocks: ["fit", "simulate"],
    type: share,
    default: "0.95",
    help: "The confidence level of intervals.",
  },
  {
    name: "interval",
    blocks: ["fit"],
    type: oneOf("kind of interval", INTERVAL_KINDS),
    default: "likelihood",
    help: "How intervals are found. For small samples, exact takes weibull, lognormal and exponential on complete or type II data. Methods other than mle have only the bootstrap.",
  },
  {
    name: "interval",
    blocks: ["simulate"],
    type: oneOf("kind of interval", STUDY_INTERVAL_KINDS),
    help: "Reports how often this interval of mle holds the true value.",
  },
  {
    name: "bootstrap",
    blocks: ["fit"],
    type: wholeNumber(20, 100_000),
    help: "The number of resamples. They give valid goodness-of-fit p-values, and intervals for any method.",
  },
  {
    name: "seed",
    blocks: ["fit", "simulate"],
    type: seed,
    default: "1",
    help: "The same seed gives the same random draws.",
  },
  {
    name: "life",
    blocks: ["fit", "describe"],
    type: listOf(share),
    default: USUAL_LIVES.map((share) => `${100 * share}%`).join(", "),
    help: "The B-lives: the ages by which these shares have failed.",
  },
  {
    name: "at",
    blocks: ["fit", "describe"],
    type: listOf(time),
    help: "Ages at which to give the reliability and the hazard.",
  },
  {
    name: "forecast",
    blocks: ["fit"],
    type: listOf(time),
    help: "Horizons over which to forecast failures among the units that are still running.",
  },
  {
    name: "cost-ratio",
    blocks: ["fit", "describe"],
    type: costRatio,
    help: "The cost of a failure over that of a planned replacement. It gives the best replacement age.",
  },
  { name: "region", blocks: ["fit"], type: regionAxes, help: "The two or three parameters of the confidence region." },
  {
    name: "plot",
    blocks: ["fit"],
    type: namesFrom("plot", plots, { allowNone: true }),
    default: USUAL_PLOTS.join(", "),
    help: "The plots to draw.",
  },
  {
    name: "plot",
    blocks: ["describe"],
    type: namesFrom("plot", plotsWithoutData, { allowNone: true }),
    default: "density, hazard",
    help: "The plots to draw.",
  },
] as const satisfies readonly Key[];

export const keys: readonly Key[] = keyTable;

export function keysOf(kind: Request["kind"]): Key[] {
  return keys.filter((key) => key.blocks.includes(kind));
}

export function findKey(kind: Request["kind"], typed: string): Key | undefined {
  return keysOf(kind).find(({ name }) => name === typed.toLowerCase());
}

export function flagsOf(kind: Request["kind"]): Key[] {
  return keysOf(kind).filter((key) => !key.isCellOnly);
}

export function fieldName(key: Pick<Key, "name">): string {
  return key.name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
