// Opens and runs a notebook, or analyses a CSV, in a real VS Code, and saves a picture of the window.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { launchEditor, themes } from "../test/editor/harness/launch";
import { runScript } from "./lib/run-script";
import { buildVsix } from "./lib/vsix";

const usage = `npm run screenshot -- NOTEBOOK_OR_CSV OUT.png [options]
  --theme NAME   ${Object.keys(themes).join(", ")} (light)
  --width N      in pixels (1400)
  --height N     in pixels (1600); outputs below the window are not drawn
  --model NAME   choose this row of the ranking first
  --sidebar      keep the explorer open`;

const isTheme = (name: string): name is keyof typeof themes => Object.hasOwn(themes, name);

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      theme: { type: "string", default: "light" },
      width: { type: "string", default: "1400" },
      height: { type: "string", default: "1600" },
      model: { type: "string" },
      sidebar: { type: "boolean" },
    },
  });
  const { theme } = values;
  const [width, height] = [Number(values.width), Number(values.height)];
  if (positionals.length !== 2 || !isTheme(theme) || !(width > 0 && height > 0)) throw new Error(usage);
  // npm moves to the package's root, and leaves the user's folder in INIT_CWD.
  const [file, picture] = positionals.map((path) => resolve(process.env.INIT_CWD ?? "", path));
  if (!existsSync(file)) throw new Error(`There is no file ${file}.`);
  return { ...values, file, picture, theme, width, height };
}

runScript(async () => {
  const { file, picture, model, sidebar, ...view } = readArguments();
  const name = basename(file);
  const isNotebook = name.endsWith(".relnb");
  const scratch = mkdtempSync(join(tmpdir(), "bathtub-screenshot-"));
  process.once("exit", () => rmSync(scratch, { recursive: true }));

  // Analysing a CSV writes a notebook beside it, so that is done to a copy.
  const folder = isNotebook ? dirname(file) : join(scratch, "life-data");
  if (!isNotebook) {
    mkdirSync(folder);
    copyFileSync(file, join(folder, name));
  }
  const vsix = join(scratch, "bathtub.vsix");
  await buildVsix(vsix);

  const editor = await launchEditor({ vsix, folder, ...view });
  try {
    if (isNotebook) {
      await editor.open(name);
      await editor.toolbar("Run All");
    } else {
      await editor.rightClick(editor.explorerItem(name), "Analyse life data");
    }
    if (!sidebar) await editor.palette("View: Toggle Primary Side Bar Visibility");
    await editor.finished();
    await editor.outputs.locator(".output_container .output > *").first().waitFor();
    if (model !== undefined) {
      await editor.outputs.getByRole("tab", { name: "Models" }).first().click();
      await editor.outputs
        .locator(`tr[data-model=${JSON.stringify(model)}]`)
        .first()
        .click();
    }
  } finally {
    await editor.screenshot(picture).finally(editor.close);
    console.log(`Saved ${picture}`);
  }
});
