import { expect, test } from "vitest";
import { analyseData } from "../../src/analysis/analyse-data";
import type { Host } from "../../src/analysis/host";
import { compose } from "../../src/view/compose";
import { documentHtml } from "../../src/view/html";
import { resultText } from "../../src/view/text";

const values = "Hours,State,Lot,<b>\n100,F,north,p\n200,S,north,q";
const result = await analyseData({ kind: "data", name: "a", values, by: "Lot" }, {} as Host);

test("the terminal shows each role beneath its header", () => {
  expect(resultText(result)).toMatch(/Hours +State +Lot +<b>\n +\(time\) +\(status\) +\(group\) +\(passed over\)\n/);
});

test("a page shows the roles, and has buttons only where the block can be edited", () => {
  const page = documentHtml(compose(result));
  expect(page).toContain('&#60;b&#62; <span class="role">passed over</span>');
  expect(page).not.toContain("<button");
  expect(documentHtml(compose(result), { canEdit: true }).match(/class="change-role"/g)).toHaveLength(4);
});
