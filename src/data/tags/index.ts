// The tags of a row are what it says beside its ages: the stresses that its units were under, and why they failed.
import type { Columns } from "../layout/columns";
import type { Layout } from "../layout/layout";
import type { ReadGroup, Reading } from "../reading";
import { ModeReader } from "./modes";
import type { StressColumn } from "./stress-columns";
import { StressReader } from "./stresses";

export type UntaggedGroup = ReadGroup & { readonly lines: Uint32Array };

/** In the layouts that have a name, a row does not stand for units of its own. */
export const takesTags = ({ name }: Layout): boolean => name === undefined;

export function refuseTags(columns: Columns, layout: Layout): void {
  const key = columns.stresses.length > 0 ? "stress" : columns.get("failure-mode") === undefined ? "" : "failure-mode";
  if (takesTags(layout) || !key) return;
  const table = layout.name === "at-risk" ? "a table of units at risk" : "a table with a column for each group";
  const advice = `“${key}” cannot be read from ${table}. Give each time a row, with its status, its count and its ${key === "stress" ? "stresses" : "mode"}.`;
  columns.refuse(key, advice);
}

export class Tags {
  private readonly stresses?: StressReader;
  private readonly modes?: ModeReader;

  constructor(columns: Columns, stresses: readonly StressColumn[]) {
    if (stresses.length > 0) this.stresses = new StressReader(columns, stresses);
    const mode = columns.get("failure-mode");
    if (mode !== undefined) this.modes = new ModeReader(columns, mode);
  }

  read(cells: readonly string[], line: number): void {
    this.stresses?.read(cells, line);
    this.modes?.read(cells, line);
  }

  attachTo(groups: readonly UntaggedGroup[]): Pick<Reading, "groups" | "stresses" | "modes"> {
    const stressed = this.stresses?.finish(groups.map(({ lines }) => lines));
    const found = this.modes?.finish(groups);
    // With no failure there is no mode, and the units are fitted as they are.
    const causes = found?.modes.length ? found : undefined;
    return {
      groups: groups.map((group, index) => ({
        ...group,
        ...(stressed && { stressValues: stressed.values[index] }),
        ...(causes && { modeOfRow: causes.ofRow[index] }),
      })),
      ...(stressed && { stresses: stressed.stresses }),
      ...(causes && { modes: causes.modes }),
    };
  }

  /** Complete once the tags are attached. */
  explain(): string[] {
    return [...(this.modes?.explain() ?? []), ...(this.stresses?.explain() ?? [])];
  }
}
