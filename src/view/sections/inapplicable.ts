import type { Fit, FitResult } from "../../analysis/result";
import { paragraph, type Paragraph } from "../document";
import { applies } from "../selection";
import { counted, listed } from "../../wording";

const distinct = (items: readonly string[]) => [...new Set(items)];
const messageOf = ({ notes }: Fit) => notes[0]?.message ?? "";
const unsuitedOf = ({ notes }: Fit) => notes[0]?.display?.unsuited;

function bySharing(fits: readonly Fit[], key: (fit: Fit) => string): [string, Fit[]][] {
  return distinct(fits.map(key)).map((shared) => [shared, fits.filter((fit) => key(fit) === shared)]);
}

function obstacles(unsuited: readonly Fit[]): string[] {
  return bySharing(unsuited, (fit) => unsuitedOf(fit)?.obstacle.singular ?? "").map(([singular, fits]) => {
    const methods = distinct(fits.map(({ method }) => method));
    const verb = methods.length > 1 ? unsuitedOf(fits[0])?.obstacle.plural : singular;
    return `${listed(methods)} ${verb}`;
  });
}

function unsuitedWords(unsuited: readonly Fit[]): string[] {
  if (unsuited.length === 0) return [];
  const offers = unsuited.map((fit) => unsuitedOf(fit)?.alternatives ?? []);
  const common = offers[0].filter((method) => offers.every((offer) => offer.includes(method)));
  const models = distinct(unsuited.map(({ model }) => model));
  const which = models.length > 3 ? "any of these models" : listed(models);
  return [
    `${obstacles(unsuited).join("; ")}.`,
    ...(common.length > 0 ? [`For ${which}, use ${common.join(", ")}.`] : []),
  ];
}

function groupWords(fits: readonly Fit[]): string {
  const others = bySharing(
    fits.filter((fit) => !unsuitedOf(fit)),
    messageOf,
  ).map(([message, alike]) => `For ${listed(distinct(alike.map(({ model }) => model)))}: ${message}`);
  const lead = `${counted(fits.length, "pair")} of model and method ${fits.length === 1 ? "does" : "do"} not apply`;
  const unsuited = unsuitedWords(fits.filter(unsuitedOf));
  return [lead + (unsuited.length > 0 ? ":" : "."), ...unsuited, ...others].join(" ");
}

/** The pairs that do not apply, by their reasons. Groups with the same reasons share a paragraph. */
export function inapplicable({ fits, data }: FitResult): Paragraph[] {
  const groups = bySharing(
    fits.filter((fit) => !applies(fit)),
    ({ group }) => group ?? "",
  );
  const said = groups.map(([group, own]) => ({ group, words: groupWords(own) }));
  return distinct(said.map(({ words }) => words)).map((words) => {
    const names = said.filter((each) => each.words === words).map(({ group }) => group);
    const text = names.length < data.groups.length ? `${listed(names)}: ${words}` : words;
    return paragraph("check", text);
  });
}
