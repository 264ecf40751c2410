import { InputError } from "../analysis/input-error";
import { fieldName, flagsOf } from "../language/keys";
import { answer, printed, readingOnce } from "./answer";
import { errorFrom, optionName } from "./error";
import { readFrom } from "./files";
import { badOption, checkNames, isList, keyTexts } from "./options";
import { fitRequest, requestWithoutData, titleOf, type KeyTexts } from "./requests";
import { shownBy } from "./showing";
import { sourceOf } from "./source";
import type { Controls, Result } from "./types";

type Kind = "fit" | "simulate" | "describe" | "plan";

const MOST_SHOWN_CHARACTERS = 200;

/** The options, as the head of a report shows them. */
function callText(kind: Kind, texts: KeyTexts): string {
  const lines = Object.entries(texts).flatMap(([name, text]) => {
    if (text === undefined) return [];
    return `  ${name}: ${text.length > MOST_SHOWN_CHARACTERS ? `${text.slice(0, MOST_SHOWN_CHARACTERS)}…` : text}`;
  });
  return [kind, ...lines].join("\n");
}

export async function runBlock(kind: Kind, given: unknown, controls: Controls): Promise<Result> {
  const keys = kind === "fit" ? [...flagsOf("data"), ...flagsOf("fit")] : flagsOf(kind);
  const options = checkNames(given, keys.map(fieldName), kind);
  if (kind === "fit" && (options.file === undefined) === (options.values === undefined)) {
    throw badOption('Give either file or values, as in { values: [5, 11, "75+"] }.');
  }
  const source = options.file === undefined ? undefined : sourceOf(options.file);
  const texts = keyTexts({ ...options, file: source?.name }, keys);
  // In a list of numbers, 1.250 is never 1250.
  const decimal = isList(options.values) ? "point" : texts.decimal;
  const request =
    kind === "fit" ? fitRequest({ ...texts, decimal }, optionName) : requestWithoutData(kind, texts, optionName);

  const directory = process.cwd();
  const read = readingOnce(async (path) => source?.bytes ?? readFrom(directory, path));
  try {
    const { result, withPlots } = await answer(request, read, controls, texts.plot !== undefined);
    return shownBy(printed(result), {
      title: titleOf(request),
      results: async (later) => [await withPlots(later)],
      cells: ([whole]) => [{ kind: "code", text: callText(kind, texts), outcomes: [{ result: whole }] }],
    });
  } catch (error) {
    throw error instanceof InputError ? errorFrom(error) : error;
  }
}
