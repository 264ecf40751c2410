import { DataError } from "../data/data-error";
import { readLifeData, type Reading, type Source, type StressOptions } from "../data/read-life-data";
import { cite, asError } from "../wording";
import { prepare, prepareLazily, totalOf, type Sample } from "../engine/sample";
import type { DataRequest } from "../language/request";
import { drawData } from "./draw-data";
import type { Group } from "./group";
import type { Host } from "./host";
import { InputError } from "./input-error";
import { countingSystems } from "./repairs/observe";
import type { Counts, DataSummary } from "./result";
import { agesOf } from "./warranty/ages";

export interface LoadedData {
  readonly groups: readonly Group[];
  readonly readings: readonly Reading[];
  readonly summary: DataSummary;
}

async function sourceOf({ name, file, values }: DataRequest, host: Host): Promise<Source> {
  if (file === undefined) return { name, text: values ?? "", inline: true };
  try {
    return { name: file === "-" ? "standard input" : file, bytes: await host.readFile(file) };
  } catch (error) {
    throw new InputError(asError(error).message, { data: name, key: "file" });
  }
}

async function read(
  request: DataRequest,
  source: Source,
  { stress, use, temperature }: StressOptions,
): Promise<Reading> {
  try {
    return await readLifeData(source, { ...request, stress, use, temperature });
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    if (error.key === "stress" || error.key === "use" || error.key === "temperature")
      throw new InputError(error.message, { key: error.key });
    const inline = request.file === undefined;
    const key = error.key ?? (inline ? "values" : "file");
    const place = { data: request.name, key, valuesLine: inline ? error.line : undefined };
    throw new InputError(error.message, place, error.question);
  }
}

function countsOf(samples: readonly Sample[]): Counts {
  const units = samples.reduce((total, sample) => total + sample.units, 0);
  const failures = samples.reduce((total, sample) => total + sample.failureCount, 0);
  return { units, failures, suspensions: units - failures };
}

const unlessEmpty = <Item>(items?: Item[]): Item[] | undefined => (items?.length ? items : undefined);

function groupingsOf({ groupColumns = [], preview: { header, names } }: Reading): DataSummary["groupings"] {
  if (!names || groupColumns.length === 0) return undefined;
  return groupColumns.map((column) => ({ header: header[column], by: names[column] }));
}

/** Reads the data blocks of a request. With several, each is a group under its own name. */
export async function loadData(
  requests: readonly DataRequest[],
  host: Host,
  stressKeys: StressOptions = {},
): Promise<LoadedData> {
  const readings: Reading[] = [];
  const sources: string[] = [];
  for (const request of requests) {
    if (request.draw !== undefined) {
      if (stressKeys.stress) {
        const message = `${cite(request.name)} is drawn, so it has no column of stresses. Fit a table, or remove “stress”.`;
        throw new InputError(message, { key: "stress" });
      }
      sources.push(request.name);
      readings.push(drawData(request.draw, request));
      continue;
    }
    const source = await sourceOf(request, host);
    sources.push(source.name);
    readings.push(await read(request, source, stressKeys));
  }
  const several = requests.length > 1;
  if (several && readings.some(({ warrantyTable }) => warrantyTable))
    throw new InputError("A warranty table has a forecast of its own. Give it a fit block to itself.");
  const groups = readings.flatMap((reading, index) =>
    reading.groups.map(({ name, data, lines, stressValues, modeOfRow, histories }): Group => {
      const parts = [several ? requests[index].name : undefined, name].filter((part) => part !== undefined);
      return {
        name: parts.length > 0 ? parts.join(": ") : undefined,
        data,
        lines: requests[index].file === undefined ? undefined : lines,
        histories,
        unit: reading.unit,
        // Under stress it is the ages at use that are fitted.
        sample: stressValues ? prepareLazily(data) : prepare(data),
        stressed: reading.stresses && stressValues && { stresses: reading.stresses, values: stressValues },
        warranty: { limit: requests[index].warranty, table: reading.warrantyTable },
        causes: reading.modes && modeOfRow && { names: reading.modes, ofRow: modeOfRow },
      };
    }),
  );

  const units = [...new Set(readings.flatMap(({ unit }) => unit ?? []))];
  const notes = readings.flatMap((reading) => reading.notes);
  if (units.length > 1) {
    const message = `The data are in different units (${units.join(", ")}), which are not converted. Fit them apart, or use one unit.`;
    notes.push({ code: "mixed-units", message });
  }
  if (groups.some(({ sample }) => totalOf(sample.entries) === sample.units)) {
    const message =
      "No unit was watched from new, so answers for ages before the first entry rest on the model's shape alone. " +
      "The observed shares in the plots are of the units that reach that age.";
    notes.push({ code: "all-entered-late", message });
  }
  const summary: DataSummary = {
    ...countsOf(groups.map(({ sample }) => sample)),
    excluded: readings.reduce((total, reading) => total + reading.excluded, 0),
    inIntervals: groups.reduce((total, { sample }) => total + totalOf(sample.intervals), 0),
    lateEntries: groups.reduce((total, { sample }) => total + totalOf(sample.entries), 0),
    groups: groups.flatMap(({ name, sample }) => (name === undefined ? [] : { group: name, ...countsOf([sample]) })),
    notes,
    sources,
    reading: [...new Set(readings.flatMap((reading) => reading.explanation))],
    unit: units.length === 1 ? units[0] : undefined,
    ages: !several && readings[0].warrantyTable ? agesOf(groups[0].sample) : undefined,
    groupings: groups.length === 1 ? groupingsOf(readings[0]) : undefined,
    modeColumns: several ? undefined : unlessEmpty(readings[0].modeColumns),
    stressColumns: several ? undefined : unlessEmpty(readings[0].stressColumns),
  };
  if (!groups.some(({ histories }) => histories)) return { groups, readings, summary };
  if (!groups.every(({ histories }) => histories))
    throw new InputError("Only some of the data blocks have system. Give it to each, or fit them apart.");
  return { groups, readings, summary: countingSystems(summary, groups) };
}
