// Tables as a maintenance planner, a fatigue lab and a warranty analyst might keep them. All are made up.
// Each is read rightly, or raises a question that has the right answer among its choices.
import { describe, expect, test } from "vitest";
import { DataError } from "../../src/data/data-error";
import { readLifeData } from "../../src/data/read-life-data";

/** One word for each row of life data: `90` failed, `90+` survived, `0-90` failed between, `×3` a count, `@5` an entry. */
function lives({ groups }) {
  const words = groups.flatMap(({ data: { start, end, count, entry } }) =>
    Array.from(start, (from, row) => {
      const age = end[row] === from ? `${from}` : end[row] === Infinity ? `${from}+` : `${from}-${end[row]}`;
      return Array(count[row]).fill(age + (entry?.[row] ? `@${entry[row]}` : ""));
    }).flat(),
  );
  return words.sort().join(" ");
}

const expanded = (truth) =>
  truth
    .split(" ")
    .flatMap((word) => Array(Number(word.split("×")[1] ?? 1)).fill(word.split("×")[0]))
    .sort()
    .join(" ");

const camelCase = (keys) =>
  Object.fromEntries(
    Object.entries(keys).map(([key, value]) => [key.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), value]),
  );

/** Every reading that some answers to the questions lead to. */
async function readings(text, keys = {}, depth = 0) {
  try {
    return [lives(await readLifeData({ name: "kept.csv", bytes: new TextEncoder().encode(text) }, keys))];
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    if (!error.question || depth === 3) return [error.message];
    const answered = error.question.choices.map((choice) =>
      readings(text, { ...keys, ...camelCase(choice.keys) }, depth + 1),
    );
    return (await Promise.all(answered)).flat();
  }
}

const tables = {
  "a maintenance planner": [
    [
      "work orders with a labour column",
      "WO,Asset,Labour hours,Run hours at removal,Reason / 1001,P-1,3.5,4120,Failed / 1002,P-2,2,6010,Preventive / 1003,P-3,6,2875,Failed / 1004,P-4,2,6000,Preventive / 1005,P-5,4.5,5230,Failed",
      "4120 6010+ 2875 6000+ 5230",
    ],
    [
      "downtime beside the age",
      "Motor,Downtime (h),Age (h) / M1,4,8100 / M2,12,12400 / M3,2.5,3900 / M4,8,15020 / M5,6,9750",
      "8100 12400 3900 15020 9750",
    ],
    [
      "an odometer at fitting and removal",
      "Truck,Position,Odometer on,Odometer off,Worn out / T1,FL,10200,58400,yes / T1,FR,10200,61000,yes / T2,FL,500,39000,no / T3,RL,72000,131500,yes",
      "48200 50800 38500+ 59500",
    ],
    [
      "monthly meter rounds",
      "Pump,Meter,Condition / A,700,OK / B,650,OK / C,720,OK / A,1400,OK / B,1310,Failed / C,1450,OK / A,2050,Failed / C,2200,OK",
      "2050 1310 2200+",
    ],
    [
      "one compressor's breakdowns",
      "Breakdown,Hour meter,Cost / 1,1200,450 / 2,2100,800 / 3,3900,300 / 4,4400,950 / 5,6150,420 / 6,7000,610",
      "1200 900 1800 500 1750 850",
    ],
    [
      "a still-in-service tick",
      "Valve,Months,In service / V1,14, / V2,31,x / V3,22, / V4,40,x / V5,9, / V6,27,",
      "14 31+ 22 40+ 9 27",
    ],
    [
      "years laid and burst",
      "Pipe,Diameter (mm),Year laid,Year burst / a,150,1961,1999 / b,200,1972,2015 / c,150,1955,2003 / d,300,1980,2011",
      "38 43 48 31",
    ],
  ],
  "a fatigue lab": [
    [
      "a load frequency and a stress ratio",
      "Coupon,R,Freq [Hz],Stress [MPa],N [cycles],Result / 1,0.1,20,310,84000,fracture / 2,0.1,20,310,121000,fracture / 3,0.1,30,310,2000000,run-out / 4,0.1,30,310,96500,fracture",
      "84000 121000 2000000+ 96500",
    ],
    [
      "remarks on the survivors",
      "Specimen,Cycles,Comment / A1,41000,crack at weld toe / A2,67000, / A3,150000,no failure - removed / A4,88000,crack at root / A5,150000,no failure - removed",
      "41000 67000 150000+ 88000 150000+",
    ],
    [
      "a crack's side",
      "ID,Crack side,Cycles to failure / 1,L,52000 / 2,R,61000 / 3,R,47500 / 4,L,90200 / 5,R,73300",
      "52000 61000 47500 90200 73300",
    ],
    [
      "a legend above the table",
      "Bending rig 2 / Code: 1 = run-out; 0 = broken / Bar,Cycles,Code / 1,31000,0 / 2,500000,1 / 3,72000,0 / 4,118000,0 / 5,500000,1",
      "31000 500000+ 72000 118000 500000+",
    ],
    [
      "a soak before the test",
      "Sample,Soak time (h),Time to rupture (h) / s1,24,311 / s2,24,452 / s3,48,198 / s4,48,620 / s5,24,377",
      "311 452 198 620 377",
    ],
    [
      "a rig's clock",
      "Bearing,Elapsed,Spalled / 1,10:30:00,Y / 2,101:15:00,Y / 3,250:00:00,N / 4,66:45:00,Y",
      "10.5 101.25 250+ 66.75",
    ],
    [
      "two treatments side by side",
      "As welded,Peened / 41000,95000 / 52000,130000 / 67000,200000+ / 38000,",
      "41000 52000 67000 38000 95000 130000 200000+",
    ],
  ],
  "a warranty analyst": [
    [
      "a claim's amount for the returned units only",
      "VIN,Miles,Claim amount / a1,8200,310.50 / a2,15100, / a3,22900,1200.00 / a4,30500, / a5,11800,95.20 / a6,27400,",
      "8200 15100+ 22900 30500+ 11800 27400+",
    ],
    [
      "a term beside two dates",
      "Serial,Sold,Returned,Term (months) / 1,2023-01-01,2023-03-02,24 / 2,2023-02-01,2023-02-21,36 / 3,2023-03-01,2023-06-09,24 / 4,2023-04-01,2023-05-11,12",
      "60 20 100 40",
    ],
    [
      "bands of mileage",
      "Mileage band,Units / 0-5000,2 / 5000-10000,3 / 10000-20000,5 / >20000,40",
      "0-5000×2 5000-10000×3 10000-20000×5 20000+×40",
    ],
    [
      "units still in the field",
      "Month,Failed,Still working / 1,2,48 / 2,1,47 / 3,3,44 / 4,2,42",
      "1×2 2 3×3 4×2 4+×42",
    ],
    [
      "a customer's age",
      "Unit,Customer age,Days in service,Returned / 1,34,210,1 / 2,58,365,0 / 3,41,95,1 / 4,27,365,0 / 5,63,300,1",
      "210 365+ 95 365+ 300",
    ],
    [
      "the age at which a contract began",
      "Unit,Age at enrolment,Age,Event / 1,12,30,1 / 2,0,18,1 / 3,24,48,0 / 4,6,41,1 / 5,12,36,0",
      "30@12 18 48+@24 41@6 36+@12",
    ],
    [
      "the size of each unit's lot",
      "Serial,Lot size,Hours,Status / 17,500,120,F / 88,500,340,S / 140,250,95,F / 203,250,410,F / 377,500,600,S",
      "120 340+ 95 410 600+",
    ],
  ],
};

describe.each(Object.entries(tables))("as %s keeps it", (_, kept) => {
  test.each(kept)("%s", async (_, rows, truth) => {
    expect(await readings(rows.replaceAll(" / ", "\n"))).toContain(expanded(truth));
  });
});

test("a no-break space in a group's name makes no second group", async () => {
  const text = "Site,Hours\nNew York,10\nNew\u00a0York,20\nOslo,30";
  const { groups } = await readLifeData({ name: "sites", text, inline: true }, { by: "Site" });
  expect(groups.map(({ name }) => name)).toEqual(["New York", "Oslo"]);
});
