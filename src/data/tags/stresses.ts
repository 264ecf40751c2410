// Reads each row's stresses, and the conditions of use.
import { inKelvin, type Stress } from "../../engine/stress/laws";
import { DataError } from "../data-error";
import { isMissing } from "../layout/cells";
import type { Columns } from "../layout/columns";
import { columnTitle } from "../table";
import { parseNumber } from "../table/numbers";
import { cite, list } from "../../wording";
import { stressParser, unitInCells } from "./cell-units";
import { ByLine, foldLoosely, Names } from "./row-values";
import type { StressColumn } from "./stress-columns";

const MOST_EFFECTS = 20;

type Law = Pick<StressColumn, "law" | "temperature">;

const typedNumber = (text: string): number => parseNumber(text.replace("−", "-"));

/** Why a law cannot take a value, if it cannot. */
function objectionTo(value: number, { law, temperature }: Law): string | undefined {
  if (temperature && inKelvin(value, temperature) <= 0)
    return `is at or below absolute zero in ${temperature}. Correct it, or its unit`;
  if (law === "power" && value <= 0) return "is not above 0, as the power law needs. Correct it, or use the law linear";
  return undefined;
}

export function objectionToUse(text: string, law: Law): string | undefined {
  const value = typedNumber(text);
  return Number.isNaN(value)
    ? "is not a number. Write it in the column's unit, but without the unit, as in 40 or 2.5"
    : objectionTo(value, law);
}

/** One stress. A missing value is kept as NaN, and refused only if its row is used. */
class StressColumnReader {
  private readonly values = new ByLine();
  private readonly names?: Names;
  private readonly parse: (cell: string, line: number) => number;
  private readonly label: string;

  constructor(
    private readonly columns: Columns,
    readonly stress: StressColumn,
  ) {
    this.label = columns.label(stress.column);
    if (stress.law === "levels") {
      const names = (this.names = new Names());
      // “None” is a category of coating or treatment.
      this.parse = (cell) => (isMissing(cell) && !/^none$/i.test(cell) ? NaN : names.indexOf(cell));
    } else {
      this.parse = stressParser(columns, stress.column);
    }
  }

  read(cells: readonly string[], line: number): number {
    const cell = cells[this.stress.column];
    const value = this.parse(cell, line);
    if (Number.isNaN(value) && !isMissing(cell)) {
      const advice = `${cite(cell)} in ${this.label} is not a number. Write the number alone, or if these are categories, use the law levels.`;
      this.refuse(advice, line);
    }
    const objection = objectionTo(value, this.stress);
    if (objection) this.refuse(`${cite(cell)} in ${this.label} ${objection}.`, line);
    this.values.set(line, value);
    return value;
  }

  /** The stress, and its values on each group's lines. */
  finish(groups: readonly Uint32Array[]): { stress: Stress; values: Float64Array[] } {
    const { column, law, temperature } = this.stress;
    const byLine = this.values.finish();
    const values = groups.map((lines) => {
      const picked = new Float64Array(lines.length);
      for (let row = 0; row < lines.length; row++) {
        picked[row] = byLine[lines[row]];
        if (Number.isNaN(picked[row]))
          this.refuse(`${this.label} is missing. Fill it in, or remove the row.`, lines[row]);
      }
      return picked;
    });
    const name = columnTitle(this.columns.table, column);
    if (!this.names) {
      const unit = temperature ? undefined : unitInCells(this.columns, column);
      const stress = { name, law, use: this.useNumber(), ...(temperature && { temperature }), ...(unit && { unit }) };
      return { stress, values };
    }

    const { spellings } = this.names;
    const met = [...new Set(values.flatMap((group) => [...new Set(group)]))];
    const sorted = met.sort((one, other) => spellings[one].localeCompare(spellings[other], "en"));
    const places = new Map(sorted.map((index, place) => [index, place]));
    const categories = sorted.map((index) => spellings[index]);
    const advice = `${this.label} has no category ${cite(this.stress.use)}. In “use”, give ${list(categories.map(cite), "or")}.`;
    const use = places.get(this.names.indexOf(this.stress.use)) ?? this.columns.refuse("use", advice);
    return {
      stress: { name, law, use, categories },
      values: values.map((group) => group.map((index) => places.get(index) ?? NaN)),
    };
  }

  private useNumber(): number {
    const { use } = this.stress;
    const objection = objectionToUse(use, this.stress);
    return objection
      ? this.columns.refuse("use", `In “use”, ${cite(use)} for ${this.label} ${objection}.`)
      : typedNumber(use);
  }

  refuse(advice: string, line: number): never {
    throw new DataError(this.columns.table.name, advice, { key: "stress", line });
  }
}

export class StressReader {
  private readonly readers: StressColumnReader[];
  /** Where rows are the history of a unit or a position: the columns that name it. */
  private readonly naming?: number[];
  private readonly histories = new Map<string, number>();

  constructor(
    private readonly columns: Columns,
    stresses: readonly StressColumn[],
  ) {
    this.readers = stresses.map((stress) => new StressColumnReader(columns, stress));
    if (columns.get("log") !== undefined || !columns.isOpen("renewal"))
      this.naming = (["log", "renewal", "by"] as const).flatMap((key) => columns.get(key) ?? []);
  }

  read(cells: readonly string[], line: number): void {
    for (const reader of this.readers) {
      const value = reader.read(cells, line);
      if (!this.naming || Number.isNaN(value)) continue;
      const key = JSON.stringify([reader.stress.column, ...this.naming.map((column) => foldLoosely(cells[column]))]);
      if ((this.histories.get(key) ?? value) !== value) {
        const holder = this.columns.get("log") === undefined ? "position" : "unit";
        const advice = `${this.columns.label(reader.stress.column)} differs from an earlier row of the same ${holder}, and a stress that changes cannot be fitted. If this is another ${holder}, give it its own name.`;
        reader.refuse(advice, line);
      }
      this.histories.set(key, value);
    }
  }

  /** `values` has an entry for each group, and within it one for each stress. */
  finish(groups: readonly Uint32Array[]): { stresses: Stress[]; values: Float64Array[][] } {
    const finished = this.readers.map((reader) => reader.finish(groups));
    const stresses = finished.map(({ stress }) => stress);
    const effects = stresses.reduce((total, { categories }) => total + (categories ? categories.length - 1 : 1), 0);
    if (effects > MOST_EFFECTS) {
      const counts = stresses.flatMap(({ name, categories }) =>
        categories ? ` ${cite(name)} has ${categories.length} categories, and each but one is an effect.` : [],
      );
      const advice = `These stresses have ${effects} effects, and at most ${MOST_EFFECTS} can be fitted.${counts.join("")} Name fewer stresses${counts.length > 0 ? ", or merge categories" : ""}.`;
      this.columns.refuse("stress", advice);
    }
    return { stresses, values: groups.map((_, group) => finished.map(({ values }) => values[group])) };
  }

  explain(): string[] {
    const labels = this.readers.map(
      ({ stress: { column, temperature } }) => this.columns.label(column) + (temperature ? ` (in ${temperature})` : ""),
    );
    return [`The ${labels.length > 1 ? "stresses are" : "stress is"} in ${list(labels, "and")}.`];
  }
}
