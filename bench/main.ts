// npm run bench [-- NAME...]
import { availableParallelism, cpus } from "node:os";
import { runScript } from "../scripts/lib/run-script";
import { defaultFit } from "./default-fit";
import { firstScreen } from "./first-screen";
import { largeFile } from "./large-file";
import { largeWorkbook } from "./large-workbook";
import { modesCoverage } from "./modes-coverage";
import { regression } from "./regression";
import { returnsCoverage } from "./returns-coverage";
import { stressCoverage } from "./stress-coverage";
import { laiRate, paperStudies, scannedRates, weibullRate } from "./studies";
import { typedFormula } from "./typed-formula";
import type { Finding } from "./timing";

const benchmarks: Readonly<Record<string, () => Finding[] | Promise<Finding[]>>> = {
  fit: defaultFit,
  screen: firstScreen,
  weibull: weibullRate,
  scanned: scannedRates,
  lai: laiRate,
  formula: typedFormula,
  file: largeFile,
  regression,
  workbook: largeWorkbook,
  papers: paperStudies,
  modes: modesCoverage,
  stress: stressCoverage,
  returns: returnsCoverage,
};

runScript(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
  const unknown = names.find((name) => !(name in benchmarks));
  if (unknown) throw new Error(`No benchmark is named ${unknown}. Choose from ${Object.keys(benchmarks).join(", ")}.`);
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
  console.log("| work | target | measured | met |\n|---|---|---|---|");
  for (const name of names) {
    for (const { work, target, measured, met } of await benchmarks[name]()) {
      console.log(`| ${work} | ${target} | ${measured} | ${met ? "yes" : "no"} |`);
      if (!met) process.exitCode = 1;
    }
  }
});
