import type { InputError, Question } from "../analysis/input-error";
import { fieldName } from "../language/keys";

export type ErrorCode = "bad-option" | "bad-data" | "bad-notebook" | "question";

/** An answer to a question. Adding its `options` to the call settles the matter. */
export interface Choice {
  readonly label: string;
  readonly detail?: string;
  readonly options: Readonly<Record<string, string | readonly string[]>>;
}

/** The caller's mistake, or something in the data that only the caller can settle. */
export class BathtubError extends Error {
  override readonly name = "BathtubError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** Present when the code is `question`. */
    readonly choices?: readonly Choice[],
  ) {
    super(message);
  }
}

type Keys = Question["choices"][number]["keys"];

export const optionName = (name: string): string => fieldName({ name });

const asOptions = (keys: Keys): Choice["options"] =>
  Object.fromEntries(Object.entries(keys).map(([name, value]) => [optionName(name), value]));

export const choicesOf = ({ choices }: Question): Choice[] =>
  choices.map(({ keys, ...wording }) => ({ ...wording, options: asOptions(keys) }));

/** A program cannot be asked, so the message lists what each answer looks like. */
export function withChoices(
  message: string,
  { choices }: Question,
  lead: string,
  write: (keys: Keys) => string,
): string {
  const lines = choices.map(
    ({ label, keys }) => `  ${write(keys).replaceAll("\n", " ")}  (${label.replace(/\s+/g, " ")})`,
  );
  return [message, lead, ...lines].join("\n");
}

/** Words a mistake that an analysis found for someone who gave options. */
export function errorFrom({ message, place: { data, key }, question }: InputError): BathtubError {
  if (question) {
    const advice = withChoices(message, question, "Add one of:", (keys) => JSON.stringify(asOptions(keys)));
    return new BathtubError("question", advice, choicesOf(question));
  }
  const isSource = key === "file" || key === "values";
  const advice = key === undefined || isSource ? message : `${message} The option is ${optionName(key)}.`;
  return new BathtubError(data !== undefined || isSource ? "bad-data" : "bad-option", advice);
}
