import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "./programs";
import { root } from "./paths";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** The licences of the libraries that these bundled files belong to. Libraries with the same text share one copy. */
export function noticesFor(bundledFiles: readonly string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const byText = new Map<string, Set<string>>();
  for (const folder of [...folders].sort()) {
    const read = (file: string) => readFileSync(join(root, folder, file), "utf8").trim();
    const { name, version, license } = JSON.parse(read("package.json")) as Record<string, string | undefined>;
    const files = readdirSync(join(root, folder)).filter(
      (file) => LICENCE_FILE.test(file) && isFile(join(root, folder, file)),
    );
    if (files.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence. Replace it.`);
    const text = files.map(read).join("\n\n") || `The package states its licence as ${license}, and has no text of it.`;
    byText.set(text, (byText.get(text) ?? new Set<string>()).add(`${name} ${version}`));
  }
  const sections = [...byText].map(([text, names]) => `${[...names].join("\n")}\n\n${text}\n`);
  return ["Bathtub includes these libraries, under these licences.\n", ...sections].join(`\n${"=".repeat(80)}\n`);
}

export function writeNotices(bundledFiles: readonly string[]): void {
  writeFileSync(join(root, "dist/THIRD-PARTY-NOTICES.txt"), noticesFor(bundledFiles));
}
