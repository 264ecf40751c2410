import type { LifeData, Note } from "../engine/life-data";
import { censorAt, isSeenBy, unitsAcross } from "./censor";
import { DataError } from "./data-error";
import { chooseLayout } from "./layout";
import { Collector } from "./layout/collector";
import { COLUMN_KEYS, Columns, namedBy } from "./layout/columns";
import { LeftOut } from "./layout/left-out";
import { pickCountAndEntry, reviewUnused } from "./layout/other-columns";
import { renew } from "./layout/renewal";
import { pickStatus } from "./layout/status";
import { commonUnit } from "./layout/units";
import { isNevadaChart, readNevadaChart } from "./nevada";
import { previewOf } from "./preview";
import type { Reading, ReadOptions, Source, StressOptions } from "./reading";
import { readRepairs } from "./repairs";
import { ceilingNotes } from "./roles/ceiling";
import { spanChoices } from "./roles/doubtful-times";
import { groupColumns } from "./roles/group-columns";
import { askAboutDatedHistories } from "./roles/histories";
import { reviewModes } from "./roles/modes-as-groups";
import { readTable } from "./table/read-table";
import { refuseTags, Tags, takesTags, type UntaggedGroup } from "./tags";
import { statusFromModes } from "./tags/mode-status";
import { takeStresses } from "./tags/stress-columns";
import { modeColumns, stressOffers } from "./tags/suspects";
import { acrossWarrantyNotes, clipToWarranty, explainWarranty, lateReturnNotes } from "./warranty";

export type { Reading, ReadOptions, Source, StressOptions };

/** Reads life data, or throws a DataError. It never guesses between two meanings. */
export async function readLifeData(source: Source, options: ReadOptions & StressOptions = {}): Promise<Reading> {
  const { encoding, separator, sheet, decimal } = options;
  const namesColumns =
    options.layout !== undefined ||
    options.stress !== undefined ||
    COLUMN_KEYS.some((key) => !/^(none|single)$/i.test(namedBy(options, key) ?? "none"));
  const table = await readTable(source, {
    encoding,
    separator,
    sheet,
    decimal,
    namesColumns,
    keepsAllRows: (head) => options.system === undefined && isNevadaChart(head, options),
  });
  if (table.hasAllRows) return readNevadaChart(table, options);

  const columns = new Columns(table, options, spanChoices);
  if (!columns.isOpen("system")) return readRepairs(columns, options);
  const stresses = takeStresses(columns, options);
  askAboutDatedHistories(columns);
  const layout = chooseLayout(columns);
  refuseTags(columns, layout);
  const reader = layout.open(columns);
  const coded = layout.hasStatus ? pickStatus(columns) : undefined;
  pickCountAndEntry(columns);
  const status = coded ?? (layout.hasStatus ? statusFromModes(columns) : undefined);
  reader.verify?.();
  const columnNotes = reviewUnused(columns, layout);
  const detectedUnit = commonUnit(columns, reader.unit);
  const unit = options.unit ?? detectedUnit;

  const leftOut = new LeftOut();
  const rows = new Collector(columns, leftOut);
  const tags = new Tags(columns, stresses);
  table.forEachRow((cells, line) => {
    if (!rows.begin(cells, line)) return;
    reader.read(cells, line, status?.read(cells, line), rows);
    tags.read(cells, line);
  });
  const codes = status?.conclude();
  const { groups, notes } = finishGroups(columns, rows, leftOut);

  const stop = options.censorAt;
  const isList = !table.header && table.width === 1;
  return {
    ...tags.attachTo(groups),
    excluded: leftOut.total,
    notes: [
      ...table.notes,
      ...leftOut.notes(),
      ...rows.notes(),
      ...notes,
      ...columnNotes,
      ...(codes?.notes ?? []),
      ...reviewModes(columns, groups),
      ...ceilingNotes(groups),
    ],
    explanation: [
      ...(codes?.sentences ?? []),
      ...reader.explain(),
      ...explainOthers(columns),
      ...tags.explain(),
      ...(columns.chosen.renewal === "single" && columns.get("renewal") === undefined
        ? ["The times are one position's meter, so ages are the gaps between them."]
        : []),
      ...(stop === undefined ? [] : [`The test is stopped at ${stop}${unit ? ` ${unit}` : ""}.`]),
      ...explainWarranty(options.warranty, unit),
      ...table.explanation,
    ],
    chosen: { ...table.chosen, ...(isList ? {} : columns.chosen) },
    ...(unit !== undefined && { unit }),
    preview: previewOf(columns),
    groupColumns: groupColumns(columns),
    ...(takesTags(layout) && { modeColumns: modeColumns(columns), stressColumns: stressOffers(columns) }),
  };
}

function finishGroups(columns: Columns, rows: Collector, leftOut: LeftOut): { groups: UntaggedGroup[]; notes: Note[] } {
  const stop = columns.options.censorAt;
  const positionNames = [...rows.positionNames.keys()];
  const total = ({ count }: LifeData): number => count.reduce((sum, units) => sum + units, 0);
  const notes: Note[] = [];
  const { warranty } = columns.options;
  let [across, late, acrossWarranty] = [0, 0, 0];
  const finished = rows.finish().map((group) => {
    let { data, lines } = group;
    if (!columns.isOpen("renewal")) {
      const renewed = renew(columns, group, positionNames, leftOut);
      notes.push(...renewed.notes);
      ({ data, lines } = renewed);
    } else if (stop !== undefined) {
      across += unitsAcross(data, stop);
      data = censorAt(data, stop);
      lines = lines.filter((_, row) => isSeenBy(group.data, stop, row));
      leftOut.add("unseen-before-stop", total(group.data) - total(data));
    }
    if (warranty !== undefined) {
      const clipped = clipToWarranty({ data, lines }, warranty);
      leftOut.add("unseen-in-warranty", total(data) - total(clipped.data));
      late += clipped.late;
      acrossWarranty += unitsAcross(data, warranty);
      ({ data, lines } = clipped);
    }
    return { ...(group.name !== undefined && { name: group.name }), data, lines };
  });
  if (warranty !== undefined)
    notes.push(...lateReturnNotes(late, warranty), ...acrossWarrantyNotes(acrossWarranty, warranty));
  if (across > 0) {
    const message = `${across === 1 ? "1 unit" : `${across} units`} failed in an interval across ${stop}. Counting such units only up to the interval's start makes life look longer. Set “censor-at” to the time of an inspection.`;
    notes.push({ code: "intervals-across-stop", message });
  }
  const groups = finished.filter(({ data }) => data.start.length > 0);
  if (groups.length === 0) {
    const reason = leftOut.notes().at(-1)?.message ?? "No row has both a time and a count above 0.";
    throw new DataError(columns.table.name, `There is no data. ${reason}`);
  }
  return { groups, notes };
}

function explainOthers(columns: Columns): string[] {
  const sentences = {
    count: (label: string) => `The number of units is in ${label}.`,
    entry: (label: string) => `Units were first seen at the ages in ${label}.`,
    renewal: (label: string) =>
      `Each position in ${label} is refilled after a failure, so ages are the gaps between its times.`,
    log: (label: string) => `Each unit in ${label} counts once, at its oldest row.`,
    by: (label: string) => `The groups are in ${label}.`,
  };
  return (["count", "entry", "renewal", "log", "by"] as const).flatMap((key) => {
    const column = columns.get(key);
    return column === undefined ? [] : [sentences[key](columns.label(column))];
  });
}
