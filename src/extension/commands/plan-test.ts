import { checkFlags } from "../../language/check-flags";
import { findKey } from "../../language/keys";
import { writeBlock } from "../../language/write-block";
import type { Services } from "../services";
import { askToType, choose } from "../questions";
import { createUntitled, showAndRun } from "./open-notebook";

const GOAL_QUESTIONS = [
  { name: "reliability", title: "What reliability must the test show?", value: "90%" },
  { name: "at", title: "At what age?" },
  { name: "level", title: "With what confidence?", value: "95%" },
  { name: "shape", title: "What Weibull shape do you assume?" },
];

const LIMITS = [
  {
    label: "The time for the test",
    description: "Find how many units",
    name: "duration",
    title: "How long can each unit run?",
  },
  {
    label: "The number of units",
    description: "Find how long to test",
    name: "size",
    title: "How many units can be tested?",
  },
];

function faultOf(name: string, value: string): string | undefined {
  const prefix = `--${name}: `;
  const fault = checkFlags("plan", { [name]: value }).problems.find((problem) => problem.startsWith(prefix));
  return fault?.slice(prefix.length);
}

/** Undefined after Escape. */
async function askKey({ name, title, value }: (typeof GOAL_QUESTIONS)[number]): Promise<string | undefined> {
  const prompt = findKey("plan", name)?.help;
  const validateInput = (typed: string) => faultOf(name, typed.trim());
  return askToType({ title, value, prompt, validateInput });
}

export async function planTest(services: Services): Promise<void> {
  const keys: Record<string, string> = {};
  for (const question of GOAL_QUESTIONS) {
    const answer = await askKey(question);
    if (answer === undefined) return;
    keys[question.name] = answer;
  }
  const limit = await choose(LIMITS, { placeHolder: "Which is fixed?" });
  const amount = limit && (await askKey(limit));
  if (!limit || amount === undefined) return;
  const text = writeBlock("plan", [], { ...keys, [limit.name]: amount, failures: "0" });
  await showAndRun(services, await createUntitled({ cells: [{ kind: "code", text }] }));
}
