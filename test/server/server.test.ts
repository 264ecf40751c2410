import { PassThrough } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { READ_HEAD } from "../../src/language/assist/file-requests";
import { serve } from "../../src/server/serve";

const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });

/** Opens a notebook in a server, over the real protocol. Every file has the same `head`. */
async function open(texts, head = null) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  serve(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)));
  const client = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  const problems = {};
  client.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    problems[uri] = diagnostics.map(({ message }) => message);
  });
  client.onRequest(READ_HEAD, () => head);
  client.listen();
  onTestFinished(() => client.dispose());
  await client.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  const notebookDocument = { uri: "untitled:a", notebookType: "bathtub", version: 1 };
  await client.sendNotification("notebookDocument/didOpen", {
    notebookDocument: { ...notebookDocument, cells: texts.map((_, cell) => ({ kind: 2, document: `cell:${cell}` })) },
    cellTextDocuments: texts.map((text, cell) => ({ uri: `cell:${cell}`, languageId: "bathtub", version: 1, text })),
  });
  await vi.waitUntil(() => Object.keys(problems).length === texts.length, { timeout: 60_000 });
  return {
    problems: () => problems,
    change: (cells) => client.sendNotification("notebookDocument/didChange", { notebookDocument, change: { cells } }),
    ask: (method, cell, line, character, more) =>
      client.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: `cell:${cell}` },
        position: { line, character },
        ...more,
      }),
  };
}

test("a problem comes and goes with edits to another cell", async () => {
  const { problems, change } = await open(["data pump\n  values: 1 2", "fit pumps"]);
  const poll = () => expect.poll(problems, { timeout: 60_000 });
  expect(problems()["cell:1"]).toEqual(["No data “pumps”. Did you mean “pump”?"]);
  await change({
    textContent: [{ document: { uri: "cell:0", version: 2 }, changes: [{ range: range(0, 9, 9), text: "s!" }] }],
  });
  await poll().toMatchObject({ "cell:0": [expect.stringContaining("not a name")] });
  await change({ structure: { array: { start: 0, deleteCount: 1 }, didClose: [{ uri: "cell:0" }] } });
  await poll().toEqual({ "cell:0": [], "cell:1": [expect.stringContaining("Add a data block")] });
});

test("a quick fix replaces the misspelt word", async () => {
  const { ask } = await open(["data a\n  values: 1 2\nfit a\n  model: wiebull"]);
  const actions = await ask("codeAction", 0, 3, 10, { range: range(3, 10, 10), context: { diagnostics: [] } });
  expect(actions.map(({ edit }) => edit.changes)).toEqual([
    { "cell:0": [{ range: range(3, 9, 16), newText: "weibull" }] },
  ]);
});

test("a data name is found and renamed across cells", async () => {
  const { ask } = await open(["fit b, PUMPS # pumps", "data pumps\n  file: pumps.csv\ndata b"]);
  expect(await ask("definition", 0, 0, 8)).toEqual([{ uri: "cell:1", range: range(0, 5, 10) }]);
  expect((await ask("rename", 0, 0, 8, { newName: "a b" })).changes).toEqual({
    "cell:0": [{ range: range(0, 7, 12), newText: '"a b"' }],
    "cell:1": [{ range: range(0, 5, 10), newText: '"a b"' }],
  });
  await expect(ask("rename", 0, 0, 8, { newName: "b" })).rejects.toThrow("in use");
});

const table = "Größe;State\n1,5;F\n2,5;S\n3,5;Zerstö";
const whole = (text) => ({ base64: Buffer.from(text).toString("base64"), isWhole: true });
const cut = (bytes) => ({ base64: bytes.subarray(0, -1).toString("base64"), isWhole: false });

test.each([
  ["UTF-8 cut within a letter", cut(Buffer.from(table)), ["Größe", "State"]],
  ["UTF-16LE cut within a letter", cut(Buffer.from(`\uFEFF${table}`, "utf16le")), ["Größe", "State"]],
  ["UTF-16BE cut within a letter", cut(Buffer.from(`\uFEFF${table}`, "utf16le").swap16()), ["Größe", "State"]],
  ["no header", whole("10,F\n20,S\n30,F\n"), ["1", "2"]],
  ["a repeated header", whole("t,T,State\n10,1,F\n20,2,S\n"), ["1", "2", "State"]],
  ["an empty file", whole(""), []],
  ["a file that cannot be read", null, []],
])("columns of %s", async (_, head, expected) => {
  const { ask } = await open(["data a\n  file: a.csv\n  time: "], head);
  expect((await ask("completion", 0, 2, 8)).map(({ label }) => label)).toEqual(expected);
});

test("columns of typed values", async () => {
  const { ask } = await open(["data a\n  values:\n    Age,State\n    1,F\n    2,S\n  status: "]);
  expect((await ask("completion", 0, 5, 10)).map(({ label }) => label)).toEqual(["Age", "State"]);
});
