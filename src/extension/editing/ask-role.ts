import type { Preview } from "../../data/reading";
import { shorten } from "../../wording";
import type { KeyChanges } from "../../view/block-edit";
import { roleWords } from "../../view/roles";
import { choose, literal } from "../questions";
import { givesAges, PASSED_OVER, reassign, type Reassignment, ROLES } from "./role-changes";

const titleOf = ({ header }: Preview, column: number): string => literal(shorten(header[column]));

async function pickRole(preview: Preview, column: number): Promise<string | undefined> {
  // The columns that stand in place of `time` are seldom wanted, so they come last.
  const isRare = ({ name }: { name: string }) => Number(name !== "time" && givesAges(name));
  const roles = [...ROLES, { name: PASSED_OVER, help: "The column is not read." }].sort(
    (one, other) => isRare(one) - isRare(other),
  );
  const items = roles.map(({ name, help }) => {
    const holder = name === PASSED_OVER ? -1 : preview.roles.indexOf(name);
    const elsewhere = holder < 0 ? undefined : `now “${titleOf(preview, holder)}”`;
    const description = name === preview.roles[column] ? "its role now" : elsewhere;
    return { label: roleWords(name), description, detail: help, name };
  });
  const options = {
    title: `What does “${titleOf(preview, column)}” hold?`,
    placeHolder: "Choose a role. It is written in the notebook.",
  };
  return (await choose(items, options))?.name;
}

async function pickColumn(preview: Preview, role: string, columns: readonly number[]): Promise<number | undefined> {
  const items = columns.map((column) => ({
    label: titleOf(preview, column),
    detail: literal(preview.rows.map((row) => shorten(row[column] ?? "")).join("; ")),
    column,
  }));
  const options = {
    title: `Which column takes the role “${roleWords(role)}” in its place?`,
    placeHolder: items.length > 0 ? "Choose a column." : "The table has no other column to take it. Press Escape.",
  };
  return (await choose(items, options))?.column;
}

/** Asks for a column's role, and for a successor if it gives up the ages. Undefined after Escape, or with no change. */
export async function askRole(
  preview: Preview,
  names: readonly string[],
  column: number,
): Promise<{ role: string; changes: KeyChanges } | undefined> {
  const role = await pickRole(preview, column);
  if (role === undefined || role === preview.roles[column]) return undefined;
  let state: Reassignment = reassign({ roles: preview.roles, changes: {} }, names, column, role);
  const open = new Set(names.keys());
  open.delete(column);
  while (state.vacant !== undefined) {
    const successor = await pickColumn(preview, state.vacant, [...open]);
    if (successor === undefined) return undefined;
    open.delete(successor);
    state = reassign(state, names, successor, state.vacant);
  }
  return { role, changes: state.changes };
}
