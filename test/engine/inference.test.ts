import { describe, expect, test } from "vitest";
import { models } from "../../src/engine/catalogue";
import { Distribution } from "../../src/engine/distribution";
import { parameterQuantity } from "../../src/engine/inference/likelihood-set";
import { climb } from "../../src/engine/numeric/climb";
import { Profile } from "../../src/engine/inference/profile";
import { outlineRegions } from "../../src/analysis/plot-data/region-outline";
import { carriedAt } from "../../src/analysis/plot-data/window";
import { explore } from "../../src/engine/search/explore";
import { publishedLogLikelihood } from "./published";
import { censor, expectNear, fit, paper } from "./support";

// The 95% points of χ², from tables.
const ONE_DEGREE = 3.841459;
const TWO_DEGREES = 5.991465;

const SAMPLES = {
  aarset: paper("aarset"),
  "aarset to 70": censor(paper("aarset"), 70),
  wang: paper("wang"),
  flood: paper("flood"),
  leukaemia: paper("leukaemia"),
  appliances: paper("appliances"),
  "lai-sample": paper("lai-sample"),
  "type1-b": paper("type1-b"),
};

/** Twice the drop from the maximum to the best fit with some parameters held, by a fresh search. */
function dropAt(profile, held) {
  const { space, objective, sample, scanned } = profile.landscape;
  const slice = held.reduce((narrowed, [parameter, carried]) => narrowed.holding(parameter, carried), space);
  const starts = scanned.map(({ point }) => point);
  return 2 * (profile.peak.jet[0] - explore(slice, objective, sample, starts).peaks[0].jet[0]);
}

const cases = Object.entries(SAMPLES).flatMap(([data, rows]) =>
  models.flatMap((model) => {
    const { search, status } = fit(model.name, rows);
    return search && status !== "limit" ? [{ data, name: model.name, model, profile: new Profile(search) }] : [];
  }),
);

/** A fresh search of these would find other local maxima and spikes, which their profiles do not follow. */
const followsOneMaximum = ({ model: { search } }) => search.strategy === "starts" && search.takesLocalMaximum;

describe.each(cases.filter(followsOneMaximum))("$name on $data", ({ data, model, profile }) => {
  test("each finite bound of a parameter is reached by parameters at the χ² quantile, and none nearby does better", () => {
    const { space, objective } = profile.landscape;
    const [component] = profile.setAt(0.95).components;
    const witnesses = model.parameters
      .flatMap((parameter) =>
        [-1, 1].map((side) => ({
          parameter,
          ...component.bound(parameterQuantity(parameter, space.frame), side, 1e-9),
        })),
      )
      .filter(
        ({ value, point }) =>
          Number.isFinite(value) &&
          space.axes.every(({ lower, upper }, axis) => point[axis] > lower && point[axis] < upper),
      )
      .map((witness) => ({ ...witness, values: new Distribution(model, space.frame, witness.point).values() }))
      // Where a part has all but vanished, its parameters run on at no cost.
      .filter(({ values: { share = 0.5 } }) => share > 1e-3 && share < 0.999);
    const [lower, upper] = profile.setAt(0.95).parameterRange(model.parameters[0]);
    expect(lower).toBeLessThan(upper);
    for (const { parameter, value, point, values } of witnesses) {
      expectNear(
        2 * (profile.peak.jet[0] - publishedLogLikelihood(model.name, values, SAMPLES[data])),
        ONE_DEGREE,
        1e-4,
      );
      const nearby = climb(space.holding(parameter, value).surface(objective), point);
      expectNear(2 * (profile.peak.jet[0] - nearby.jet[0]), ONE_DEGREE, 1e-4);
    }
  });
});

describe.each(cases.filter((each) => !followsOneMaximum(each)))("$name on $data", ({ model, profile }) => {
  test("each finite bound of a parameter is where twice the drop is the χ² quantile", () => {
    const set = profile.setAt(0.95);
    const bounds = model.parameters.flatMap((parameter) =>
      set
        .parameterRange(parameter)
        .filter((bound) => Number.isFinite(bound) && !(set.reachesDip && parameter.axis === set.dips[0].axis))
        // A share may reach 1 before the likelihood has dropped.
        .filter((bound) => parameter.most === undefined || bound < Math.log(parameter.most))
        .map((bound) => [parameter, bound]),
    );
    expect(bounds.length).toBeGreaterThan(0);
    for (const held of bounds) expectNear(dropAt(profile, [held]), ONE_DEGREE, 1e-4);
  });

  if (!model.region) return;
  test("so is each point of the region's outline", () => {
    const pair = model.region.map((name) => model.parameters.find((parameter) => parameter.name === name));
    const { x, y, contours } = outlineRegions(profile, [profile.setAt(0.95, 2)], 0, pair);
    const interior = contours[0].outline.flat().filter((point) => !point.includes(0));
    expect(interior.length).toBeGreaterThan(10);
    for (const [across, up] of interior) {
      const held = [
        [pair[0], carriedAt(x, across)],
        [pair[1], carriedAt(y, up)],
      ];
      expectNear(dropAt(profile, held), TWO_DEGREES, 1e-3);
    }
  });
});
