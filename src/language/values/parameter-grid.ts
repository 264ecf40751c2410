import type { Model } from "../../engine/catalogue";
import { cite } from "../suggest";
import type { Report, Token } from "../syntax";
import { slice, trim, words } from "../tokens";
import { readNumber } from "./numbers";
import { chosenModels, parameterNames, rangeObjection, readParameterName } from "./parameters";
import type { ValueType } from "./value-type";

type Point = Record<string, number>;

interface Assignment {
  readonly name: Token;
  readonly numbers: Token[];
}

/** Such as `alpha=50 200 350, beta=0.7`: every combination, for the one model that the block names. */
export function parameterGrid(mostPoints: number): ValueType<Point[]> {
  return {
    placeholder: "NAME=VALUE,…",
    names: "parameter",
    assigns: true,
    isList: true,
    read(value, { settings, report }) {
      const model = chosenModels(settings).find(({ name }) => name === (settings.model ?? settings.draw));
      // A model that is missing or misspelt has its own message.
      if (!model) return undefined;
      const given = readAssignments(value, model, report);
      if (!given) return undefined;

      const names = parameterNames(model);
      const missing = names.filter((name) => !given.has(name));
      const size = [...given.values()].reduce((product, { length }) => product * length, 1);
      if (missing.length > 0) {
        report(value, `${model.name} needs a value for every parameter. Add ${missing.join(" and ")}.`);
      } else if (size > 1 && mostPoints === 1) {
        report(value, "A sample is drawn at one value of each parameter. Give each sample a data block of its own.");
      } else if (size > mostPoints) {
        report(value, `These values make ${size} combinations, and the most is ${mostPoints}. Give fewer values.`);
      } else {
        return names.reduce<Point[]>(
          (points, name) =>
            points.flatMap((point) => (given.get(name) ?? []).map((each) => ({ ...point, [name]: each }))),
          [{}],
        );
      }
      return undefined;
    },
  };
}

/** The values of each parameter, or undefined after a mistake. */
function readAssignments(value: Token, model: Model, report: Report): Map<string, number[]> | undefined {
  let isSound = true;
  const object: Report = (...problem) => {
    isSound = false;
    report(...problem);
  };
  const given = new Map<string, number[]>();
  for (const assignment of splitAssignments(value, object)) {
    const name = readParameterName(assignment.name, [model], object);
    if (name === undefined) continue;
    if (given.has(name))
      object(assignment.name, `${cite(name)} is given twice. List its values once, as in ${name}=1 2.`);
    const numbers = assignment.numbers.flatMap((token) => {
      const number = readNumber(token, object);
      const objection = number !== undefined && rangeObjection(name, number, [model]);
      if (objection) object(token, objection);
      return number ?? [];
    });
    given.set(name, [...new Set(numbers)]);
  }
  return isSound ? given : undefined;
}

function splitAssignments(value: Token, report: Report): Assignment[] {
  const assignments: Assignment[] = [];
  let previousEnd = 0;
  for (const item of words(value)) {
    const equals = item.text.indexOf("=");
    const current = assignments.at(-1);
    // In 1,5 or 1,500 the comma may be part of the number.
    const followsComma = value.text.slice(previousEnd, item.start - value.start) === ",";
    previousEnd = item.end - value.start;
    if (equals > 0 && equals < item.text.length - 1) {
      assignments.push({ name: trim(slice(item, 0, equals)), numbers: [trim(slice(item, equals + 1))] });
    } else if (equals >= 0 || !current) {
      report(item, `Write a parameter and its values, such as beta=0.5 2, in place of ${cite(item.text)}.`);
    } else if (followsComma && /^\d/.test(item.text)) {
      report(item, "Put a space between the values of one parameter, and write decimals with a point.");
    } else {
      current.numbers.push(item);
    }
  }
  return assignments;
}
