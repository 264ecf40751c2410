import { InputError, type Question } from "../analysis/input-error";
import type { Result } from "../analysis/result";
import { checkCells, filesNamedIn, type CheckedCell, type Location } from "../language/checker";
import { locate } from "../language/locate";
import { codeCells, parseNotebook } from "../language/notebook-format";
import type { Request } from "../language/request";
import { writeBlock } from "../language/write-block";
import type { ReportCell } from "../view/report/report";
import { BathtubError, choicesOf, withChoices } from "./error";

export interface BlockResult {
  readonly kind: Request["kind"];
  readonly name: string;
  /** In the file, counted from 1. */
  readonly line: number;
  readonly result: Result;
}

function advice({ message, question }: InputError): string {
  if (!question) return message;
  return withChoices(message, question, "Add one of these to the data block:", (keys) =>
    writeBlock("data", [], keys).split("\n  ").slice(1).join(" and "),
  );
}

/** A notebook in whose text there is no mistake, and something to run. */
export class CheckedNotebook {
  readonly blockCount: number;
  /** The data files, as its cells name them. */
  readonly files: readonly string[];
  private readonly cells: readonly { text: string; line: number }[];
  private readonly checked: readonly CheckedCell[];

  constructor(
    private readonly name: string,
    private readonly text: string,
  ) {
    this.cells = codeCells(text);
    const texts = this.cells.map((cell) => cell.text);
    this.checked = checkCells(texts);
    this.files = filesNamedIn(texts);
    this.blockCount = this.checked.flatMap(({ blocks }) => blocks).length;
    const problems = this.checked.flatMap((cell) => cell.problems.map((each) => this.placed(each, each.message)));
    if (problems.length > 0) throw new BathtubError("bad-notebook", problems.join("\n"));
    if (this.blockCount > 0) return;
    throw new BathtubError(
      "bad-notebook",
      `${name}: There is nothing to run. Put a block in a fence tagged “bathtub”, or use “bathtub fit” for a table.`,
    );
  }

  /** Runs every block in turn, and then tells of all the mistakes at once. */
  async run(analyse: (request: Request) => Promise<Result>): Promise<BlockResult[]> {
    const outcomes: BlockResult[] = [];
    // A fault in the data comes up again in each block that uses them.
    const mistakes = new Set<string>();
    let question: Question | undefined;
    for (const [cell, { blocks }] of this.checked.entries()) {
      for (const [index, { request, name, line }] of blocks.entries()) {
        try {
          outcomes.push({ kind: request.kind, name, line: this.fileLine(cell, line), result: await analyse(request) });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          mistakes.add(this.placed(locate(this.checked, cell, index, error.place), advice(error)));
          question ??= error.question;
        }
      }
    }
    if (mistakes.size === 0) return outcomes;
    throw new BathtubError(
      question ? "question" : "bad-data",
      [...mistakes].join("\n"),
      question && choicesOf(question),
    );
  }

  /** Its cells, with each block's result under the cell that holds it. */
  reportCells(results: readonly Result[]): ReportCell[] {
    const outcomes = results.map((result) => ({ result }));
    let next = 0;
    return parseNotebook(this.text).cells.map(({ kind, text }) =>
      kind === "prose"
        ? { kind, text }
        : { kind, text, outcomes: outcomes.splice(0, this.checked[next++].blocks.length) },
    );
  }

  private fileLine(cell: number, line: number): number {
    return this.cells[cell].line + line + 1;
  }

  private placed({ cell, line }: Location, message: string): string {
    return `${this.name}:${this.fileLine(cell, line)}: ${message}`;
  }
}
