import type { Result } from "../analysis/result";
import { publicJson } from "../view/json";
import { resultText } from "../view/text";
import type { Call } from "./arguments";
import { printJson, printText, type Terminal } from "./terminal";

export function printResult(result: Result, switches: Call["switches"], { stdout }: Terminal): void {
  if (switches.has("json")) printJson(stdout, publicJson(result));
  else printText(stdout, resultText(result));
}
