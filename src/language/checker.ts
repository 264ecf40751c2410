import { type BlockReading, checkBlock, headerSpan } from "./check-block";
import { modeObjections } from "./check-stress";
import { parseCell } from "./parser";
import type { DataRequest, Request } from "./request";
import { cite, nearestFew, reportUnknown } from "./suggest";
import type { Block, Report, Span } from "./syntax";
import { writeName } from "./write-block";

/** A stretch of one line in one of the cells. Everything counts from 0. */
export interface Location extends Span {
  readonly cell: number;
}

export interface Problem extends Location {
  readonly message: string;
  /** Text for this stretch that would mend it. */
  readonly replacement?: string;
}

export interface CheckedBlock {
  readonly request: Request;
  /** The data that it declares or uses. */
  readonly name: string;
  readonly line: number;
  readonly syntax: Block;
}

export interface CheckedCell {
  readonly problems: Problem[];
  /** The blocks that can be run. Any other has a problem in this cell. */
  readonly blocks: CheckedBlock[];
}

interface Draft extends BlockReading {
  readonly cell: number;
  readonly syntax: Block;
  readonly problems: readonly Problem[];
  readonly report: Report;
}

/** Data blocks by their names in lower case. */
type Declarations = ReadonlyMap<string, Draft>;

/** Checks a notebook's code cells together, since a block may use data from any of them. */
export function checkCells(cellTexts: readonly string[]): CheckedCell[] {
  const checked = cellTexts.map((): CheckedCell => ({ problems: [], blocks: [] }));
  const drafts = cellTexts.flatMap((text, cell) => {
    const { blocks, orphans } = parseCell(text);
    if (orphans.length > 0) {
      const message = "A key must be inside a block. Start one above it, such as “data pumps” or “fit pumps”.";
      reporter(cell, checked[cell].problems)(orphans[0].key, message);
    }
    return blocks.map((syntax): Draft => {
      const problems: Problem[] = [];
      const report = reporter(cell, problems);
      return { ...checkBlock(syntax, report), cell, syntax, problems, report };
    });
  });

  const declarations = declareData(drafts);
  for (const draft of drafts) {
    const { syntax, kind, names, problems } = draft;
    const data = kind?.names === "uses" ? resolveData(draft, declarations) : undefined;
    for (const { key, message } of modeObjections(draft.settings, data ?? [])) {
      const entry = syntax.entries.find((each) => each.key.text.toLowerCase() === key);
      draft.report(entry?.key ?? headerSpan(syntax), message);
    }
    for (const problem of problems) checked[draft.cell].problems.push(problem);
    if (problems.length > 0) continue;
    const name = names.map(({ text }) => text).join(", ");
    checked[draft.cell].blocks.push({ request: requestOf(draft, data), name, line: syntax.keyword.line, syntax });
  }
  for (const { problems } of checked) problems.sort((one, other) => one.line - other.line || one.start - other.start);
  return checked;
}

/** The path of every data file that these cells name, in blocks with a mistake too. */
export function filesNamedIn(cellTexts: readonly string[]): string[] {
  const blocks = cellTexts.flatMap((text) => parseCell(text).blocks);
  const files = blocks.map((block) => checkBlock(block, () => undefined).settings.file);
  return files.filter((file) => typeof file === "string");
}

function reporter(cell: number, problems: Problem[]): Report {
  return ({ line, start, end }, message, replacement) => {
    problems.push({ message, cell, line, start, end, ...(replacement !== undefined && { replacement }) });
  };
}

function declareData(drafts: readonly Draft[]): Declarations {
  const declarations = new Map<string, Draft>();
  const clashing = new Set<Draft>();
  for (const draft of drafts) {
    if (draft.kind?.names !== "declares" || draft.names.length === 0) continue;
    const name = draft.names[0].text.toLowerCase();
    const earlier = declarations.get(name);
    // Both are refused: if one won, moving a cell would change a result.
    if (earlier) clashing.add(earlier).add(draft);
    else declarations.set(name, draft);
  }
  for (const { names, report } of clashing) {
    report(names[0], `More than one data block is named ${cite(names[0].text)}. Rename one.`);
  }
  return declarations;
}

function resolveData({ names, report }: Draft, declarations: Declarations): DataRequest[] {
  const used = new Set<Draft>();
  for (const name of names) {
    const data = declarations.get(name.text.toLowerCase());
    if (declarations.size === 0) {
      report(name, `No data ${cite(name.text)}. Add a data block of that name, with a “file” or “values”.`);
    } else if (!data) {
      const declared = [...declarations.values()].map((draft) => draft.names[0].text);
      const withQuotes: Report = (span, message, meant) => report(span, message, meant && writeName(meant));
      reportUnknown(name, "data", declared, withQuotes, nearestFew);
    } else if (used.has(data)) {
      report(name, `${cite(name.text)} is named twice. Keep one.`);
    } else if (data.problems.length > 0) {
      report(name, `Mend the data block ${cite(name.text)} first: ${data.problems[0].message}`);
    } else {
      used.add(data);
    }
  }
  return [...used].map((data) => requestOf(data) as DataRequest);
}

/** The table of keys gives the settings the fields and types that request.ts declares. */
function requestOf({ kind, names, settings }: Draft, data?: readonly DataRequest[]): Request {
  const name = kind?.names === "declares" && { name: names[0].text };
  return { kind: kind?.name, ...name, ...(data && { data }), ...settings } as Request;
}
