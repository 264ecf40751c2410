import type { SimulationResult, Trial } from "../../analysis/result";
import { paragraph, type Section, type TableColumn } from "../document";
import { sentences } from "../sections/phrases";
import { numberColumns } from "../sections/tables";
import { bySituation, byTruth, freeOf, labelOf } from "./study";
import { counted, listed } from "../../wording";

/** Methods share their samples, which as a rule makes a difference surer than this takes it to be. */
function clearlyBeats(one: Trial, other: Trial, name: string): boolean {
  const [own, rival] = [one.parameters[name], other.parameters[name]];
  if (own.mse === null || rival.mse === null || own.mseError === null || rival.mseError === null) return false;
  return rival.mse - own.mse > 2 * Math.hypot(own.mseError, rival.mseError);
}

const leaderOf = (situation: readonly Trial[], name: string) =>
  situation.find((one) => situation.every((other) => other === one || clearlyBeats(one, other, name)))?.method;

function leaderWords(situations: readonly Trial[][], name: string): string {
  const leaders = situations.map((situation) => leaderOf(situation, name) ?? "too close to call");
  const distinct = [...new Set(leaders)];
  if (distinct.length === 1) return distinct[0];
  const sizes = (leader: string) =>
    situations.filter((_, index) => leaders[index] === leader).map(([{ size }]) => String(size));
  return distinct.map((leader) => `${leader} at n = ${listed(sizes(leader))}`).join("; ");
}

/** Which method does best at one set of true values. */
export function leaders({ display, wins }: SimulationResult, trials: readonly Trial[]): Section[] {
  if (wins.length === 0) return [];
  const [situations, names] = [bySituation(trials), freeOf(trials)];
  const all = new Set(situations.flatMap((situation) => names.map((name) => leaderOf(situation, name))));
  const named = [...all].filter((leader) => leader !== undefined);
  const everywhere = `${names.length > 1 ? " for every parameter" : ""}${situations.length > 1 ? " at every size" : ""}`;
  if (named.length === 0)
    return [paragraph("finding", "These runs cannot tell which method is best: no lead is beyond Monte Carlo error.")];
  if (all.size === 1)
    return [paragraph("finding", `The least mean squared error${everywhere} is that of ${named[0]}.`)];
  const each = names.map((name) => `For ${labelOf(display.model, name)}: ${leaderWords(situations, name)}.`);
  const text = sentences("The least mean squared error, where the lead is over twice its Monte Carlo error.", ...each);
  return [
    paragraph(
      "finding",
      named.length > 1
        ? "No one method is best throughout."
        : `Where these runs can tell, the least mean squared error is that of ${named[0]}.`,
    ),
    paragraph("aside", text),
  ];
}

function closeCalls({ results, baseline }: SimulationResult, method: string): number {
  return bySituation(results).flatMap((situation) => {
    const [own, base] = [method, baseline].map((name) => situation.find((trial) => trial.method === name));
    if (!own || !base) return [];
    return freeOf(situation).filter((name) => !clearlyBeats(own, base, name) && !clearlyBeats(base, own, name));
  }).length;
}

const share = (count: number, total: number) => `${count} of ${total} (${Math.round((100 * count) / total)}%)`;

/** How often each method beats the baseline over a grid. */
export function winsSummary(result: SimulationResult): Section[] {
  const { wins, baseline, results } = result;
  if (wins.length === 0 || byTruth(results).length === 1) return [];
  const counts = listed(wins.map(({ method, joint }) => `${method} in ${joint}`));
  const text = `Of ${counted(wins[0].situations, "situation")}, ${baseline} is beaten on joint efficiency by ${counts}.`;
  const columns: TableColumn[] = [
    { title: `Against ${baseline}`, style: "name" },
    ...numberColumns("Wins jointly", "Wins by parameter", "Close calls"),
  ];
  const rows = wins.map(({ method, joint, situations, byParameter, comparisons }) => ({
    about: { method },
    cells: [
      method,
      share(joint, situations),
      share(byParameter, comparisons),
      `${closeCalls(result, method)} of ${comparisons}`,
    ],
  }));
  const caution =
    "A win counts however narrow. Close calls are the comparisons by parameter, won or lost, that are not beyond twice their Monte Carlo error.";
  return [
    paragraph("finding", text),
    { kind: "tables", tables: [{ name: "wins", label: `Wins against ${baseline}`, columns, rows }] },
    paragraph("check", caution),
  ];
}
