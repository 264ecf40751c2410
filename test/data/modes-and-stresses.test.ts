import { describe, expect, test } from "vitest";
import { loadData } from "../../src/analysis/load-data";
import { temperatureUnitOf } from "../../src/data/tags/temperature-unit";
import { checkCells } from "../../src/language/checker";
import { optionsOf, read, spell } from "./reading-helpers";

function fitOf(keys: string, data = "data a\n  file: a.csv", names = "a") {
  const [{ blocks, problems }] = checkCells([`${data}\nfit ${names}\n  ${keys.replaceAll("¶", "\n  ")}`]);
  expect(problems).toEqual([]);
  return blocks.at(-1).request;
}

function stressed(text: string, keys: string, options = {}) {
  const { stress, use, temperature } = fitOf(keys);
  return read(text, { ...options, stress, use, temperature });
}

const valuesOf = ({ groups }) => groups.map(({ stressValues }) => stressValues.map((values) => [...values]));
const causesOf = ({ groups, modes }) =>
  groups.flatMap(({ data, modeOfRow }) =>
    [...modeOfRow].flatMap((mode, row) => (data.end[row] < Infinity ? modes[mode] : [])),
  );

const LINEAR = "stress: x=linear¶use: x=1";

describe("stresses", () => {
  test("columns are named by header, without the unit, or by number, and categories are sorted", async () => {
    const reading = await stressed(
      "Oven temp (°C),Hours,Volts,Maker¶85,5,12,zeta¶-10,7+,24,Alpha¶125,9,12,ZETA",
      "stress: oven temp=Arrhenius, 3=power, Maker=levels¶use: Volts=5, Oven temp (°C)=40, maker=Zeta",
    );
    expect(reading.stresses).toEqual([
      { name: "Oven temp (°C)", law: "arrhenius", use: 40, temperature: "celsius" },
      { name: "Volts", law: "power", use: 5 },
      { name: "Maker", law: "levels", use: 1, categories: ["Alpha", "zeta"] },
    ]);
    expect(valuesOf(reading)).toEqual([
      [
        [85, -10, 125],
        [12, 24, 12],
        [1, 0, 1],
      ],
    ]);
    expect([spell(reading), reading.notes]).toEqual(["5 7+ 9", []]);
    expect(reading.preview.roles).toEqual(["stress", "time", "stress", "stress"]);
  });

  test.each([
    ["Hours,Count,x¶5,2,1¶6,0,¶0,1,9¶,1,¶7,3,2", {}, "5x2 7x3", [[1, 2]]],
    ["Hours,x,Plant¶5,1,n¶6,2,s¶7,3,n", { by: "Plant" }, "n: 5 7; s: 6", [[1, 3], [2]]],
    ["Entry,Hours,x¶0,5,1¶8,9,2¶2,7,3", { censorAt: 6 }, "5 2>6+", [[1, 3]]],
    ["Lower,Upper,x¶1,5,1¶5,,2", {}, "1..5 5+", [[1, 2]]],
    ["Id,Hours,Status,x¶a,3,S,1¶b,4,S,2¶a,9,F,1", { log: "Id" }, "9 4+", [[1, 2]]],
    ["Socket,Hours,x¶a,3,1¶b,4,2¶a,9,1", { renewal: "Socket" }, "3 6 4", [[1, 1, 2]]],
    ["Hours,Failed,Suspended,x¶5,3,4,1¶7,0,2,2", {}, "5x3 5+x4 7+x2", [[1, 1, 2]]],
    ["Installed,Removed,x¶2020-01-01,2020-01-06,1¶2020-01-01,2020-01-08,2", {}, "5 7", [[1, 2]]],
    ["Hours;x¶5,5;1,5¶7;2,25", {}, "5.5 7", [[1.5, 2.25]]],
    ["Hours,x¶5,0¶7,1¶9,1", {}, "5 7 9", [[0, 1, 1]]],
  ])("a value stays with its row in %s", async (text, options, rows, values) => {
    const reading = await stressed(text, LINEAR, options);
    expect([spell(reading), valuesOf(reading).flat()]).toEqual([rows, values]);
  });

  const HEAT = "stress: T=arrhenius¶use: T=40";
  test.each([
    ["Hours,T¶5,85 °C¶7,-10.5°C¶9,125 ℃", HEAT, [85, -10.5, 125], "celsius"],
    ["Hours;T¶5;358,5 K¶7;398 K", HEAT, [358.5, 398], "kelvin"],
    ["Hours,T (°F)¶5,185F¶7,257F", HEAT, [185, 257], "fahrenheit"],
    ["Hours,x¶5,60%¶7,85 %", LINEAR, [60, 85], undefined],
    ['Hours,x¶5,"1,200 V"¶7,900.5 V', LINEAR, [1200, 900.5], undefined],
    ["Hours,x¶5,12 kV¶7,14 KV", LINEAR, [12, 14], undefined],
  ])("%s carries its unit in its cells", async (text, keys, values, temperature) => {
    const reading = await stressed(text, keys);
    expect([valuesOf(reading), reading.stresses[0].temperature]).toEqual([[[values]], temperature]);
  });

  test("a column that is offered as a stress brings the unit in its cells", async () => {
    const { stressColumns } = await read("Hours,Temp,Volts¶5,85 °C,0 V¶7,85 °C,5 V¶9,125 °C,0 V¶8,125 °C,5 V");
    expect(stressColumns).toMatchObject([
      { name: "Temp", law: "arrhenius", temperature: "celsius" },
      { name: "Volts", law: "linear" },
    ]);
  });

  const categories = Array.from({ length: 22 }, (_, row) => `${row + 5},c${row}`).join("¶");
  test.each([
    ["Hours,x¶5,1¶7,", LINEAR, {}, "stress", /line 3: “x” is missing/],
    ["Hours,x¶5,1¶7,high", LINEAR, {}, "stress", /line 3: “high” in “x” is not a number/],
    ["Hours,T¶5,80¶7,90", HEAT, {}, "stress", /“T”.*celsius, kelvin or fahrenheit/],
    ["Hours,T (K)¶5,300¶7,0", HEAT, {}, "stress", /line 3.*absolute zero/],
    ["Hours,T (°F)¶5,300¶7,-460", HEAT, {}, "stress", /line 3.*absolute zero/],
    ["Hours,T (°C)¶5,80", "stress: T=eyring¶use: T=-273.15", {}, "use", /absolute zero/],
    ["Hours,T (K)¶5,300", `${HEAT}¶temperature: celsius`, {}, "temperature", /says kelvin, but/],
    ["Hours,T¶5,85 °C¶7,257 °F", HEAT, {}, undefined, /line 3: “257 °F” in “T” is not in the same unit as “85 °C”/],
    ["Hours,x¶5,900 V¶7,1.2 kV", LINEAR, {}, undefined, /line 3.*same unit/],
    ["Hours,x¶5,9 mV¶7,9 MV", LINEAR, {}, undefined, /line 3.*same unit/],
    ["Hours,x¶5,60%¶7,85%¶9,0.9", LINEAR, {}, undefined, /line 4.*same unit/],
    ["Hours,x¶5,4O¶7,50¶9,60", LINEAR, {}, "stress", /line 2: “4O” in “x” is not a number/],
    ["Hours,x¶5,60%¶7,", LINEAR, {}, "stress", /line 3: “x” is missing/],
    ["Hours,T (°C)¶5,358 K", HEAT, {}, "stress", /says celsius, but its cells say kelvin/],
    ["Hours,T¶5,358 K", `${HEAT}¶temperature: celsius`, {}, "temperature", /says kelvin, but/],
    ["Hours,x¶5,1¶7,0", "stress: x=power¶use: x=1", {}, "stress", /line 3.*not above 0/],
    ["Hours,x¶5,1", "stress: x=power¶use: x=0", {}, "use", /not above 0/],
    ["Hours,x¶5,1", "stress: x=power¶use: x=5 V", {}, "use", /not a number/],
    ["Hours,x,y¶5,1,2", `${LINEAR}, y=2`, {}, "use", /“y” is not a stress/],
    ["Hours,x,y¶5,1,2", "stress: x=linear, y=power¶use: x=1", {}, "use", /no value for “y”/],
    ["Hours,x¶5,a¶7,b", "stress: x=levels¶use: x=c", {}, "use", /no category “c”.*“a” or “b”/],
    ["Hours,x¶5,1", "stress: x=linear, 2=power¶use: x=1", {}, "stress", /named twice/],
    ["Hours,x¶5,1", LINEAR, { by: "x" }, "stress", /both “stress” and “by”/],
    ["Hours,y¶5,1", LINEAR, {}, "stress", /no column “x”/],
    ["Hours,x (V),x (A)¶5,1,2", LINEAR, {}, "stress", /could be “x \(V\)” or “x \(A\)”/],
    [`Hours,x¶${categories}`, "stress: x=levels¶use: x=c1", {}, "stress", /21 effects/],
    ["Id,Hours,x¶a,3,1¶a,9,2", LINEAR, { log: "Id" }, "stress", /line 3.*same unit/],
    ["Old,New,x¶5,6,1", LINEAR, { layout: "columns" }, "stress", /column for each group/],
  ])("%s with %s is refused", async (text, keys, options, key, message) => {
    await expect(stressed(text, keys, options)).rejects.toMatchObject({ key, message: expect.stringMatching(message) });
  });

  test.each([
    ["celsius", ["Temp (°C)", "degC", "Celsius", "temp_c", "TempC", "T [C]", "Temperatur ºC", "deg. C", "T/℃"]],
    ["kelvin", ["T (K)", "kelvin", "temp_K", "Temperature in K", "T/K"]],
    ["fahrenheit", ["Temp °F", "fahrenheit", "temp f"]],
    [undefined, ["Temp", "Oven C", "Temp code", "1000/K", "Temp (°C or °F)", "Attempt c", "tc"]],
  ])("headers that say %s", (unit, headers) => {
    expect(headers.map(temperatureUnitOf)).toEqual(headers.map(() => unit));
  });

  test("levels of a stress that are fitted as one get a note, until the column is named", async () => {
    const text = "Hours,Status,celsius¶5,F,85¶6,F,85¶7,S,85¶2,F,125¶3,F,125¶4,F,125";
    expect((await read(text)).notes.map(({ code }) => code)).toEqual(["possible-stress"]);
    expect((await stressed(text, "stress: celsius=eyring¶use: celsius=40")).notes).toEqual([]);
  });

  test("a fault is placed on the fit's key, whichever data have it", async () => {
    const host = { readFile: async () => Buffer.from("Hours,x\n5,1\n7,2"), progress() {} };
    for (const [other, message] of [
      ["values: 5 7 9", /^b: There is no column “x”/],
      ["draw: exponential\n  parameters: rate=1\n  size: 5", /“b” is drawn/],
    ]) {
      const request = fitOf(LINEAR, `data a\n  file: a.csv\ndata b\n  ${other}`, "a, b");
      const error = await loadData(request.data, host, request).catch((thrown) => thrown);
      expect([error.place, error.message]).toEqual([{ key: "stress" }, expect.stringMatching(message)]);
    }
  });
});

describe("failure modes", () => {
  test.each([
    ["Hours,Status,Mode¶3,S,Shaft¶5,F,Oil seal¶7,F,¶9,F,oil  SEAL", {}, "3+ 5 7 9", "Oil seal,unknown,Oil seal"],
    ["Hours,Status,Mode¶5,F,A¶7,F,C¶8,F,Unknown¶9,F,-", {}, "5 7 8 9", "A,C,Unknown,Unknown"],
    ["Hours,Mode¶1,Censored¶2,Seal¶3,none¶4,¶5,0¶6,Suspended¶7,Shaft", {}, "1+ 2 3+ 4+ 5+ 6+ 7", "Seal,Shaft"],
    ["Hours,Mode¶5,2¶7,0¶9,1", {}, "5 7+ 9", "2,1"],
    ["Hours,Mode¶5,Seal¶7,S", { status: "Mode" }, "5 7+", "Seal"],
    ["Hours,Mode¶5,Seal¶7+,¶9,", {}, "5 7+ 9", "Seal,unknown"],
    ["Lower,Upper,Mode¶1,5,Seal¶5,,¶2,9,", {}, "1..5 5+ 2..9", "Seal,unknown"],
    ["Hours,Mode¶5,Seal¶7,", { status: "none" }, "5 7", "Seal,unknown"],
    ["Hours,Mode¶5,Seal¶7,Moved¶9,Shaft", { suspensionCodes: ["Moved"] }, "5 7+ 9", "Seal,Shaft"],
    ["Hours,Mode¶5,Seal¶9,Shaft", { censorAt: 6 }, "5 6+", "Seal"],
    ["Id,Hours,Mode¶a,3,¶a,9,Seal¶b,4,", { log: "Id" }, "9 4+", "Seal"],
  ])("%s with %j", async (text, options, rows, causes) => {
    const reading = await read(text, { failureMode: "Mode", ...options });
    expect([spell(reading), causesOf(reading).join()]).toEqual([rows, causes]);
    expect(reading.modes).toEqual([...new Set(causes.split(","))]);
    expect(reading.preview.roles.at(-1)).toBe("failure-mode");
    expect(reading.explanation).toContain("The failure modes are in “Mode”.");
    // The keys that a notebook spells out give the same reading.
    const again = await read(text, { ...options, ...optionsOf(reading.chosen) });
    expect([spell(again), again.modes]).toEqual([rows, reading.modes]);
  });

  test.each([
    ["Hours,Mode¶5,A¶7,C¶9,B", ["5 7+ 9", "5 7 9"]],
    ["Hours,Mode¶5,Seal¶7,Preventive change¶9,", ["5 7+ 9+", "5 7 9+"]],
    ["Hours,Flag,Mode¶5,1,Seal¶7,1,¶9,0,", ["5+ 7+ 9", "5 7 9+", "5 7 9", "5 7+ 9+"]],
  ])("%s raises a question, and each answer is read", async (text, outcomes) => {
    const { question } = await read(text, { failureMode: "Mode" }).catch((error) => error);
    const readings = question.choices.map(({ keys }) => read(text, optionsOf({ "failure-mode": "Mode", ...keys })));
    expect((await Promise.all(readings)).map(spell)).toEqual(outcomes);
  });

  test("a failure is never given a suspension's word as its mode, and modes are few", async () => {
    const options = { failureMode: "Mode" };
    await expect(read("Hours,Status,Mode¶5,F,Seal¶7,F,Censored", options)).rejects.toThrow(/line 3.*did not fail/);
    const many = Array.from({ length: 31 }, (_, row) => `${row + 5},m${row}`).join("¶");
    await expect(read(`Hours,Mode¶${many}`, options)).rejects.toThrow(/more than 30 failure modes/);
  });

  test("modes and stresses are read together", async () => {
    const reading = await stressed("Hours,x,Mode¶5,1,Seal¶7,2,¶9,3,Shaft", LINEAR, { failureMode: "Mode" });
    expect([causesOf(reading), valuesOf(reading)]).toEqual([["Seal", "Shaft"], [[[1, 2, 3]]]]);
  });
});
