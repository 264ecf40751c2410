// How the units themselves show in a plot: a failure's place in the file, and suspensions as ticks.
import { groupColour } from "./curves";
import { positions, tooltip, type Layer, type PlotAxis } from "./parts";
import { oneForEachGroup, type Subject } from "./plot";
import { ageText } from "./readout";
import type { Theme } from "./theme";
import { counted } from "../../wording";

const TICK_HEIGHT = 7;

/** For an age that was brought to use, which no unit really had. */
const wornWords = (time: number, unit: string | undefined) => `with the wear of age ${ageText(time, unit, 3)} at use`;

/** The first line of a failure's tooltip. */
export function failureWords(
  time: number,
  line: number | undefined,
  unit: string | undefined,
  isAtUse = false,
): string {
  if (isAtUse) return `${line === undefined ? "Failed" : `Line ${line} of the file: failed`} ${wornWords(time, unit)}`;
  return line === undefined
    ? `Age ${ageText(time, unit)}`
    : `Line ${line} of the file: failed at age ${ageText(time, unit)}`;
}

/** Ticks that stand on the time axis, which is the horizontal one unless `side` says otherwise. */
export function suspensionTicks(
  theme: Theme,
  subjects: readonly Subject[],
  ages: PlotAxis,
  unit: string | undefined,
  { side = "x", noun = "unit" }: { side?: "x" | "y"; noun?: string } = {},
): Layer[] {
  const values = oneForEachGroup(subjects).flatMap(({ observed: { suspensions = [], tested }, label }) =>
    suspensions
      .filter(({ time }) => time >= ages.from && time <= ages.to)
      .map(({ time, count }) => {
        const units = counted(count, noun);
        const when = tested ? wornWords(time, unit) : `at age ${ageText(time, unit)}`;
        return { [side]: time, series: label, tip: `${units} still running ${when}` };
      }),
  );
  if (values.length === 0) return [];
  const across =
    side === "x" ? { y: { expr: "height" }, y2: { expr: `height - ${TICK_HEIGHT}` } } : { x: 0, x2: TICK_HEIGHT };
  return [
    {
      name: "suspensions",
      data: { values },
      mark: {
        type: "rule",
        color: theme.neutral,
        strokeWidth: values.length > 100 ? 1 : 1.5,
        opacity: values.length > 100 ? 0.4 : 0.8,
        ...across,
      },
      encoding: {
        [side]: positions(ages, ages)[side],
        ...groupColour(theme, subjects, side === "y" ? "circle" : "stroke"),
        tooltip,
      },
    },
  ];
}

export const tickWords = (subjects: readonly Subject[], noun = "unit"): string =>
  subjects.some(({ observed }) => observed.suspensions?.length) ? `Ticks on the axis are ${noun}s still running.` : "";
