// Where each unit's age lies in the fit for its own conditions. If the fit is right, that has no trend.
import type { Series } from "../../../analysis/result";
import type { ChartSize } from "../../document";
import { lifeName, titleWithUnit } from "../../numbers";
import { sentences } from "../../sections/phrases";
import { shareText } from "../curves";
import { extent, layered, positions, type Layer, type PlotAxis } from "../parts";
import type { Drawing } from "../plot";
import { percentAxis } from "../probability";
import { shareFailed } from "../readout";
import type { Theme } from "../theme";
import { forEachFit, markWords, samplingWords, stressAxis, unitLayers, unitWords, type StressSubject } from "./units";

const GUIDES = [0.05, 0.5, 0.95].map(shareFailed.straighten);

/** A lone stress, or else the fitted life, which sums up several. */
function horizontal({ stresses, tested, fit, result }: StressSubject, acceleration: Series) {
  if (stresses.length === 1 && !tested.axes[0].categories)
    return { axis: stressAxis(stresses[0], tested.axes[0]), places: tested.units.map((unit) => unit.positions[0]) };
  const life = fit.life?.find(({ estimate }) => estimate);
  const places = acceleration.map((factor) => (factor && life?.estimate ? life.estimate / factor : factor));
  const [least, most] = extent(places.flatMap((place) => place || [])) ?? [1, 1];
  const margin = Math.max(1.02, (most / least) ** 0.06);
  const title = life ? titleWithUnit(`Fitted ${lifeName(life.fraction)}`, result.data.unit) : "Acceleration";
  const axis: PlotAxis = { title, from: least / margin, to: most * margin, log: true };
  return { axis, places };
}

function drawing(subject: StressSubject): Drawing[] {
  const { tested, lines } = subject;
  if (!lines.residuals) return [];
  const { acceleration, logCumulativeHazard } = lines.residuals;
  const { axis: x, places } = horizontal(subject, acceleration);
  const marks = tested.units.flatMap((unit, row) => {
    const [place, y] = [places[row], logCumulativeHazard[row]];
    if (place === null || y === null) return [];
    const tip = `${unitWords(subject, unit)}\nThe fit expects ${shareText(shareFailed.restore(y))} to fail by then`;
    return { x: place, y, failed: unit.failed, tip };
  });
  // A unit that had barely begun says nothing, and would squeeze the rest.
  const framed = marks.filter(({ failed, y }) => failed || y > GUIDES[0]).map(({ y }) => y);
  const y = { ...percentAxis(extent([...framed, ...GUIDES]) ?? [0, 0]), title: "Fitted share failed" };

  function spec(theme: Theme, size?: ChartSize) {
    const place = positions(x, y);
    const guide = (heights: number[], strokeDash: number[]): Layer => ({
      data: { values: heights.map((height) => ({ y: height })) },
      mark: { type: "rule", color: theme.series[0], strokeWidth: 1.25, strokeDash },
      encoding: { y: place.y },
    });
    const [low, middle, high] = GUIDES;
    return layered(theme, size, [
      guide([middle], [1, 0]),
      guide([low, high], [4, 3]),
      ...unitLayers(theme, marks, place),
    ]);
  }

  return [
    {
      title: "Residuals",
      caption: "A bend or a funnel speaks against the fit.",
      detail: sentences(
        markWords(tested),
        "Each unit stands at the share that the fit expects to fail by its age, at its own conditions.",
        "If all had run to failure, half would lie above the solid line, and 90% between the dashed ones.",
        marks.some(({ failed }) => !failed) && "A triangle's failure would lie higher, so the dots alone look too low.",
        ...samplingWords(tested),
      ),
      chart: { alternative: `Each unit's residual against ${x.title}.`, spec },
    },
  ];
}

export const residuals = forEachFit(drawing);
