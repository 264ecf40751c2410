import type { Contour, Fit, FitResult, ModelFacts, Path, RegionAxis, RegionPlot } from "../../analysis/result";
import { percent } from "../numbers";
import { sentences } from "../sections/phrases";
import { parameterAxis, symbolOf, valueWords } from "./parameter-axis";
import { chosenOf, type Chosen, type Drawing, type Plot } from "./plot";
import { profileDrawings } from "./profile";
import { framing, regionSpec, type Outline, type RegionChart } from "./region-spec";
import { listed } from "../../wording";

const title = "Confidence region";

/** Regions that lie apart by more than this many times their own width would shrink to specks in one plot. */
const MOST_SPREAD = 25;

type Regioned = Chosen & { readonly plot: RegionPlot };

const pairWords = ({ x, y }: RegionPlot, pair: Path[number], model: ModelFacts) =>
  `${valueWords(x, pair[0], model)}, ${valueWords(y, pair[1], model)}`;

const pointsOf = ({ estimate, contours }: RegionPlot): Path => [
  estimate,
  ...contours.flatMap(({ areas }) => areas.flat()),
];

function axesOf(plots: readonly RegionPlot[], model: ModelFacts, more: Path = []): Pick<RegionChart, "x" | "y"> {
  const points = [...plots.flatMap(pointsOf), ...more];
  const isCut = plots.some(({ contours }) => contours.some(({ clipped }) => clipped));
  const [x, y] = (["x", "y"] as const).map((side, index) => {
    const from = Math.min(...plots.map((plot) => plot[side].from));
    const to = Math.max(...plots.map((plot) => plot[side].to));
    const axis = parameterAxis({ ...plots[0][side], from, to }, model);
    return framing(
      axis,
      points.map((point) => point[index]),
      isCut,
      plots[0][side].scale === "log10",
    );
  });
  return { x, y };
}

function placeOn({ parameter, scale }: RegionAxis, { parameters }: Fit): number {
  const { estimate = null, log10 = false } = parameters?.[parameter] ?? {};
  if (estimate === null) return NaN;
  if (scale === "log10") return log10 ? estimate : Math.log10(estimate);
  return log10 ? 10 ** estimate : estimate;
}

function otherEstimates({ fits, display }: FitResult, { fit, plot }: Regioned): RegionChart["others"] {
  return fits
    .filter((other) => other !== fit && other.group === fit.group && other.model === fit.model && other.parameters)
    .map((other) => {
      const [x, y] = [placeOn(plot.x, other), placeOn(plot.y, other)];
      const words = Number.isFinite(x + y) ? pairWords(plot, [x, y], display.models[fit.model]) : "";
      return { x, y, method: other.method, tip: `${display.methods[other.method]}: ${words}` };
    });
}

function outlineOf({ level, closed, outline, areas }: Contour, label: string, colour: number, dash: number): Outline {
  const tip = `${percent(level)} confidence region${closed ? "" : ", open"}`;
  return { label, tip: label === percent(level) ? tip : `${label}: ${tip}`, outline, areas, colour, dash };
}

function extentWords(contours: readonly Contour[], name: (contour: Contour) => string): string {
  const open = contours.filter(({ closed }) => !closed).map(name);
  const clipped = contours.filter(({ closed, clipped }) => closed && clipped).map(name);
  return sentences(
    open.length > 0 && `The region is open at ${listed(open)}: it runs on without end.`,
    clipped.length > 0 && `At ${listed(clipped)} it closes beyond the axes.`,
  );
}

const openCaption = (levels: readonly string[]) =>
  `${levels.length > 0 ? `Open at ${listed(levels)}` : "Open"}: no limit on one side.`;

const profiledWords = ({ profiled }: RegionPlot, model: ModelFacts) =>
  profiled && `The third parameter, ${symbolOf(model, profiled)}, is at its best for each pair.`;

function lone(result: FitResult, subject: Regioned): Drawing {
  const { fit, plot, suffix, index } = subject;
  const { contours, sliced, wald, estimate } = plot;
  const model = result.display.models[fit.model];
  const name = ({ level, slice = NaN }: Contour) => (sliced ? valueWords(sliced, slice, model) : percent(level));
  const outlines = contours.map((contour, rank) =>
    outlineOf(contour, name(contour), sliced ? rank : index, sliced ? 0 : rank),
  );
  const waldName = `Wald ${percent(result.level)}`;
  if (wald) outlines.push({ label: waldName, tip: `${waldName} ellipse`, outline: [wald], areas: [], dash: 3 });

  const others = otherEstimates(result, subject);
  const within = (value: number, { from, to }: Pick<RegionAxis, "from" | "to">) => value >= from && value <= to;
  const near = others.filter(({ x, y }) => within(x, plot.x) && within(y, plot.y));
  const axes = axesOf(
    [plot],
    model,
    near.map(({ x, y }) => [x, y]),
  );
  const marked = others.filter(({ x, y }) => within(x, axes.x) && within(y, axes.y));
  const missing = others.filter((other) => !marked.includes(other)).map(({ method }) => method);
  const words = pairWords(plot, estimate, model);
  const estimates = [{ x: estimate[0], y: estimate[1], tip: `Estimate: ${words}` }];
  const isOpen = sliced?.closed === false || contours.some(({ closed }) => !closed);
  const caption = isOpen
    ? openCaption(sliced ? [] : contours.filter(({ closed }) => !closed).map(name))
    : "Values that the data allow. The dot is the best fit.";
  const detail = sentences(
    sliced
      ? `Slices through the ${percent(result.level)} region of all three parameters; the dot is the estimate.`
      : "Pairs of values that the data allow; the dot is the estimate.",
    profiledWords(plot, model),
    extentWords(contours, name),
    sliced?.closed === false &&
      contours.every(({ closed }) => closed) &&
      "The whole region is open: it runs on without end.",
    wald?.some(([x, y]) => !within(x, axes.x) || !within(y, axes.y)) && "The Wald ellipse leaves the axes.",
    marked.length > 0 && "Hollow marks are other methods' estimates.",
    missing.length > 0 && `Off the axes: ${listed(missing)}.`,
  );
  const chart = { ...axes, outlines, estimates, others: marked };
  const alternative = `Likelihood contours around the estimate, ${words}.`;
  return {
    title: title + suffix,
    caption,
    detail,
    chart: { alternative, spec: (theme, size) => regionSpec(theme, size, chart) },
  };
}

/** One model on the same scales, with ranges that are near enough to each other. */
function shareAxes(subjects: readonly Regioned[]): boolean {
  const [first] = subjects;
  const isAlike = subjects.every(
    ({ fit, plot }) =>
      fit.model === first.fit.model &&
      !plot.sliced &&
      plot.x.parameter === first.plot.x.parameter &&
      plot.y.parameter === first.plot.y.parameter,
  );
  return (
    isAlike &&
    (["x", "y"] as const).every((side) => {
      const axes = subjects.map(({ plot }) => plot[side]);
      const place = (value: number) => (axes[0].scale === "log" ? Math.log(value) : value);
      const whole = Math.max(...axes.map(({ to }) => place(to))) - Math.min(...axes.map(({ from }) => place(from)));
      return axes.every(
        ({ scale, from, to }) => scale === axes[0].scale && whole <= MOST_SPREAD * (place(to) - place(from)),
      );
    })
  );
}

/** Linear and logarithmic axes both hold plain values, so groups that mix them can share one kind. */
function onCommonScales(subjects: readonly Regioned[]): Regioned[] {
  const common = (side: "x" | "y", axis: RegionAxis): RegionAxis => {
    const axes = subjects.map(({ plot }) => plot[side]);
    if (axis.scale === "log10" || axes.every(({ scale }) => scale === axis.scale)) return axis;
    return { ...axis, scale: axes.every(({ from }) => from > 0) ? "log" : "linear" };
  };
  return subjects.map(({ plot, ...subject }) => ({
    ...subject,
    plot: { ...plot, x: common("x", plot.x), y: common("y", plot.y) },
  }));
}

function overlaid({ display, level }: FitResult, subjects: readonly Regioned[]): Drawing {
  const model = display.models[subjects[0].fit.model];
  const outlines = subjects.flatMap(({ plot, label, index }) =>
    plot.contours.map((each) => outlineOf(each, label, index, 0)),
  );
  const estimates = subjects.map(({ plot, label, index }) => {
    const [x, y] = plot.estimate;
    return { x, y, colour: index, tip: `${label}: ${pairWords(plot, plot.estimate, model)}` };
  });
  const chart = {
    ...axesOf(
      subjects.map(({ plot }) => plot),
      model,
    ),
    outlines,
    estimates,
    others: [],
  };
  const having = (test: (contour: Contour) => boolean) =>
    subjects.filter(({ plot }) => plot.contours.some(test)).map(({ label }) => label);
  const [open, cut] = [having(({ closed }) => !closed), having(({ closed, clipped }) => closed && clipped)];
  const caption =
    open.length > 0
      ? `Open for ${open.length > 2 ? `${open.length} groups` : listed(open)}: no limit on one side.`
      : `Values that each group’s data allow (${percent(level)}).`;
  const detail = sentences(
    `Pairs of values that each group's data allow at ${percent(level)}; the dots are the estimates.`,
    profiledWords(subjects[0].plot, model),
    open.length > 0 && `The region of ${listed(open)} is open: it runs on without end where its outline breaks off.`,
    cut.length > 0 && `The region of ${listed(cut)} goes on where its outline breaks off, and closes farther out.`,
  );
  const alternative = `Likelihood regions of ${listed(subjects.map(({ label }) => label))}.`;
  return {
    title: `${title}s`,
    caption,
    detail,
    chart: { alternative, spec: (theme, size) => regionSpec(theme, size, chart) },
  };
}

export const region: Plot = (subjects, result) => {
  const chosen = chosenOf(subjects);
  const atLevel = onCommonScales(
    chosen.flatMap((subject) => {
      const plot = subject.fit.display?.region;
      const contours = plot?.contours.filter(({ level }) => level === result.level) ?? [];
      return plot ? { ...subject, plot: { ...plot, contours } } : [];
    }),
  );
  if (chosen.length > 1 && atLevel.length === chosen.length && shareAxes(atLevel)) return [overlaid(result, atLevel)];
  return chosen.map((subject) => {
    const { region: plot, noRegion = "This fit has no confidence region." } = subject.fit.display ?? {};
    if (plot) return lone(result, { ...subject, plot });
    // The region of a lone parameter is its interval.
    const isLone = subject.fit.display?.profiles?.length === 1 && !result.display.plots.includes("profile");
    return isLone ? profileDrawings(subject, result)[0] : { title: title + subject.suffix, caption: noRegion };
  });
};
