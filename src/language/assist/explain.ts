// Everything here gives Markdown.
import { methods, models, STRESS_LAWS, TYPED } from "../../engine/catalogue";
import type { Key } from "../keys";
import type { FitRequest } from "../request";
import type { Block } from "../syntax";
import { chosenModels, rangeOf } from "../values/parameters";
import type { KeyValues } from "../values/value-type";
import { escapeProse } from "../write-block";
import { methodNotes } from "./method-notes";
import { lawNotes } from "./stress-laws";
import { plots } from "../plots";

type Model = (typeof models)[number];
type Method = (typeof methods)[number];

/** A word that a key's value may hold. */
export interface Term {
  readonly name: string;
  /** Plain text. */
  readonly title?: string;
  readonly explanation?: string;
}

const OBSERVATIONS = { suspensions: "suspensions", intervals: "failures in intervals", entries: "entry ages" };

const TYPED_TERM: Term = {
  name: TYPED,
  title: "Typed formula",
  explanation: "The model whose cumulative hazard the key `formula` gives.",
};

const paragraphs = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join("\n\n");
const code = (text: string | undefined): string | undefined => text && `\`${text}\``;
const credit = (source: string | undefined): string | undefined => source && `Source: ${escapeProse(source)}`;

export function explainKey({ name, type, help, default: usual, isRequired }: Key): string {
  const need = isRequired ? "Required." : usual && `Default: ${code(usual)}`;
  return paragraphs(code(`${name}: ${type.placeholder}`), escapeProse(help), need);
}

export function explainData(name: string, { entries }: Block): string {
  const lines = entries.map(({ key, value, continuation }) => {
    return `- ${escapeProse(`${key.text}: ${value.text}${continuation.length > 0 ? " …" : ""}`.slice(0, 200))}`;
  });
  return paragraphs(`**data** ${escapeProse(name)}`, lines.join("\n"));
}

function parameterLine(parameter: Model["parameters"][number], model: Model): string {
  const { name, symbol, meaning } = parameter;
  const printed = symbol === name ? "" : ` (${symbol})`;
  return `${code(name)}${printed}: ${escapeProse(meaning)}. It must be ${rangeOf(parameter, model).wording}.`;
}

function modelTerm(model: Model): Term {
  const { name, title, formula, parameters, source } = model;
  const meanings = parameters.map((parameter) => `- ${parameterLine(parameter, model)}`).join("\n");
  return { name, title, explanation: paragraphs(`**${title}**`, code(formula), meanings, credit(source)) };
}

function methodTerm({ name, title, models, takes, holds }: Method): Term {
  const { formula, meaning, source } = methodNotes[name] ?? {};
  const data = ["exact failures", ...takes.map((kind) => OBSERVATIONS[kind])].join(", ");
  const scope = `Models: ${models?.join(", ") ?? "all"}. Data: ${data}.${holds ? "" : " It cannot hold parameters."}`;
  return { name, title, explanation: paragraphs(`**${title}**`, code(formula), meaning, scope, credit(source)) };
}

/** One name may mean something else in each of the models. */
function parameterTerms(chosen: readonly Model[]): Term[] {
  const all = chosen.flatMap((model) => model.parameters.map((parameter) => ({ model, parameter })));
  return [...new Set(all.map(({ parameter }) => parameter.name))].map((name) => {
    const uses = all.filter(({ parameter }) => parameter.name === name);
    const explanations = uses.map(({ model, parameter }) =>
      paragraphs(`**${model.name}** ${code(model.formula)}`, parameterLine(parameter, model), credit(model.source)),
    );
    const title = uses.length === 1 ? uses[0].parameter.meaning : uses.map(({ model }) => model.name).join(", ");
    return { name, title, explanation: explanations.join("\n\n---\n\n") };
  });
}

export const lawTerms: Term[] = STRESS_LAWS.map((name) => {
  const { title, meaning } = lawNotes[name];
  return { name, title, explanation: paragraphs(`**${name}**: ${title.toLowerCase()}`, escapeProse(meaning)) };
});

function stressTerms({ stress = [] }: Partial<FitRequest>): Term[] {
  return stress.map(({ column, law }) => ({
    name: column,
    explanation: paragraphs(
      `**${escapeProse(column)}**: a stress, by the law ${code(law)}`,
      escapeProse(lawNotes[law].meaning),
    ),
  }));
}

/** The words that a key takes, in a block with these settings. */
export function termsOf({ type }: Key, settings: KeyValues): Term[] {
  if (type.names === "parameter") return parameterTerms(chosenModels(settings));
  if (type.names === "stress") return [...lawTerms, ...stressTerms(settings)];
  if (type.names === "condition") return stressTerms(settings);
  const known: Record<string, Term[] | undefined> = {
    model: [...models.map(modelTerm), TYPED_TERM],
    method: methods.map(methodTerm),
    plot: plots.map(({ name, title }) => ({ name, title, explanation: `${title}.` })),
  };
  return (type.choices ?? []).map((name) => known[type.names ?? ""]?.find((term) => term.name === name) ?? { name });
}
