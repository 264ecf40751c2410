// The shell cannot ask, so it lists what each answer looks like.
import type { InputError, Question } from "../analysis/input-error";
import { quote } from "../language/tokens";
import { withChoices } from "../library/error";

type Keys = Question["choices"][number]["keys"];

/** Safe to paste into a POSIX shell. */
export function shellWord(text: string): string {
  return /^[\p{L}\p{N}_.,/+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function asFlags(keys: Keys): string {
  const item = (text: string) => (/^$|[,"\p{Cc}]/u.test(text) ? quote(text) : text);
  return Object.entries(keys)
    .map(([key, value]) => `--${key} ${shellWord(typeof value === "string" ? value : value.map(item).join(","))}`)
    .join(" ");
}

export function flagAdvice({ message, place: { data, key }, question }: InputError): string {
  if (question) return withChoices(message, question, "Add one of:", asFlags);
  const isSetting = data !== undefined && key !== undefined && key !== "file" && key !== "values";
  return isSetting ? `${message} The flag is --${key}.` : message;
}
