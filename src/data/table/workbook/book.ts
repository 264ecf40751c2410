// The parts that all sheets share. Their layout is in ECMA-376, part 1, section 18.
import { decode } from "saxen";
import { DataError } from "../../data-error";
import { type Archive, type Attributes, damaged, isTrue } from "./archive";
import { builtInFormat, type NumberFormat, parseFormat } from "./number-format";

export interface Tab {
  readonly title: string;
  /** Absent for a tab with no cells, such as a chart. */
  readonly path?: string;
  readonly isHidden: boolean;
}

export interface Book {
  readonly archive: Archive;
  readonly tabs: readonly Tab[];
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly formats: readonly NumberFormat[];
  /** True if conditional formatting can put a mark, such as a suspension's +, on a number. */
  readonly hasMarkingRule: boolean;
  readonly countsFrom1904: boolean;
}

interface Link {
  readonly id?: string;
  /** The last word of the type, which the strict and the transitional standard share. */
  readonly kind?: string;
  readonly path: string;
}

const OTHER_ARCHIVES: readonly (readonly [RegExp, string])[] = [
  [/^xl\/workbook\.bin$/, "a binary .xlsb workbook"],
  [/^word\//, "a Word document"],
  [/^ppt\//, "a PowerPoint presentation"],
  [/^content\.xml$/, "an OpenDocument file, such as .ods"],
  [/\.iwa$/, "an Apple Numbers or Pages file"],
];

export function openBook(archive: Archive): Book {
  const path = findWorkbook(archive);
  const links = linksOf(archive, path);
  const tabs: Tab[] = [];
  let countsFrom1904 = false;
  archive.visit(path, {
    open(tag, attributes) {
      if (tag === "workbookPr") countsFrom1904 ||= isTrue(attributes().date1904);
      if (tag !== "sheet") return;
      const { name = "", state = "visible", ...others } = attributes();
      const id = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find((one) => one.id === id);
      if (id && !link) throw damaged(archive.name, "a sheet is missing");
      const isHidden = state !== "visible";
      tabs.push({ title: decode(name), path: link?.kind === "worksheet" ? link.path : undefined, isHidden });
    },
  });
  const part = (kind: string): string | undefined =>
    [links.find((link) => link.kind === kind)?.path, `xl/${kind}.xml`].find((one) => one && archive.has(one));
  const strings = readStrings(archive, part("sharedStrings"));
  return { archive, tabs, strings, countsFrom1904, ...readStyles(archive, part("styles")) };
}

/** Undoes the escapes, such as `_x000D_`, of characters that XML cannot hold. */
export function plainText(text: string): string {
  const character = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return text
    .replace(/_x([\da-f]{4})_/gi, character)
    .replace(/[\0\uFEFF\u200B\u200E\u200F]/g, "")
    .normalize()
    .trim();
}

function findWorkbook(archive: Archive): string {
  const other = OTHER_ARCHIVES.find(([pattern]) => archive.paths.some((path) => pattern.test(path)));
  if (other) throw new DataError(archive.name, `This is ${other[1]}. Save the table as xlsx or CSV.`);
  const path = linksOf(archive, "").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  if (archive.has(path)) return path;
  if (archive.paths.some((one) => one.startsWith("xl/"))) throw damaged(archive.name, "its list of sheets is missing");
  throw new DataError(
    archive.name,
    "This is a zip archive, not an xlsx workbook. Unpack it, and give the file inside.",
  );
}

function linksOf(archive: Archive, owner: string): Link[] {
  const folder = owner.slice(0, owner.lastIndexOf("/") + 1);
  const path = `${folder}_rels/${owner.slice(folder.length)}.rels`;
  const links: Link[] = [];
  if (!archive.has(path)) return links;
  archive.visit(path, {
    open(tag, attributes) {
      if (tag !== "Relationship") return;
      const { Id: id, Type: type = "", Target: target = "" } = attributes();
      const steps: string[] = [];
      for (const step of decode(target.startsWith("/") ? target : folder + target).split("/")) {
        if (step === "..") steps.pop();
        else if (step !== "" && step !== ".") steps.push(step);
      }
      links.push({ id, kind: type.split("/").at(-1), path: steps.join("/") });
    },
  });
  return links;
}

/** A string may be split into runs of different fonts, and may carry a guide to its sound, `rPh`, which is no part of it. */
function readStrings(archive: Archive, path?: string): string[] {
  const strings: string[] = [];
  if (path === undefined) return strings;
  let [string, isText, isPhonetic] = ["", false, false];
  archive.visit(path, {
    open(tag) {
      if (tag === "si") string = "";
      else if (tag === "rPh") isPhonetic = true;
      isText = tag === "t" && !isPhonetic;
    },
    close(tag) {
      if (tag === "si") strings.push(plainText(string));
      else if (tag === "rPh") isPhonetic = false;
      isText = false;
    },
    text(text) {
      if (isText) string += text;
    },
  });
  return strings;
}

function readStyles(archive: Archive, path?: string): Pick<Book, "formats" | "hasMarkingRule"> {
  const custom = new Map<number, NumberFormat>();
  const ids: number[] = [];
  let [list, hasMarkingRule] = ["", false];
  const open = (tag: string, attributes: () => Attributes): void => {
    if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(tag)) list = tag;
    if (tag === "xf" && list === "cellXfs") ids.push(Number(attributes().numFmtId ?? 0));
    if (tag !== "numFmt") return;
    const { numFmtId, formatCode = "" } = attributes();
    const format = parseFormat(decode(formatCode));
    if (list === "numFmts") custom.set(Number(numFmtId), format);
    else hasMarkingRule ||= format.some(({ before, after }) => before + after !== "");
  };
  if (path !== undefined) archive.visit(path, { open });
  return { formats: ids.map((id) => custom.get(id) ?? builtInFormat(id)), hasMarkingRule };
}
