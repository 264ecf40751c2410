import type { Result } from "../analysis/result";
import type { Request } from "../language/request";
import { titleOf } from "../library/requests";
import { publicJson } from "../view/json";
import { resultText } from "../view/text";
import { shellWord } from "./advice";
import type { Call } from "./arguments";
import { writeReport } from "./report-file";
import { printJson, printText, type Terminal } from "./terminal";

export async function printResult(request: Request, result: Result, call: Call, terminal: Terminal): Promise<void> {
  if (call.html !== undefined) {
    const text = ["bathtub", ...call.words.map(shellWord)].join(" ");
    await writeReport(call.html, titleOf(request), [{ kind: "code", text, outcomes: [{ result }] }], terminal);
  }
  if (call.switches.has("json")) printJson(terminal.stdout, publicJson(result));
  else if (call.html === undefined) printText(terminal.stdout, resultText(result));
}
