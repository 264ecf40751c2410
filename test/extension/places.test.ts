import { posix } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import * as vscode from "vscode";
import { analyse } from "../../src/analysis/analyse";
import { analyseLifeData } from "../../src/extension/commands/analyse-life-data";
import { createBeside } from "../../src/extension/commands/open-notebook";
import { readNamedFile } from "../../src/extension/files";
import { tryResolve } from "../../src/extension/places";
import { askWhereToSave } from "../../src/extension/sharing/saving";

vi.mock("vscode", () => {
  class Uri {
    constructor(parts) {
      Object.assign(this, { authority: "", query: "", fragment: "" }, parts, { fsPath: parts.path });
    }
    static file = (path) => new Uri({ scheme: "file", path });
    static joinPath = (base, ...names) => base.with({ path: posix.join(base.path, ...names) });
    with(change) {
      return new Uri({ ...this, ...change });
    }
    toString() {
      return `${this.scheme}://${this.authority}${this.path}${this.query && `?${this.query}`}`;
    }
  }
  class WorkspaceEdit {
    createFile() {}
  }
  return { Uri, WorkspaceEdit, workspace: {}, window: {}, ProgressLocation: {}, NotebookCellKind: { Code: 2 } };
});
vi.mock("../../src/extension/notebook/serializer", () => ({ toNotebookData: (same) => same, writeNotebook() {} }));

const uri = (scheme, authority, path, query = "") => new vscode.Uri({ scheme, authority, path, query });
const inGit = (path) => uri("git", "", path, JSON.stringify({ path, ref: "HEAD" }));
const virtual = (path) => uri("vfs", "host", path);
const TABLE = "time\n5\n11\n21\n";

beforeEach(() => {
  Object.assign(vscode.workspace, {
    workspaceFolders: [{ uri: virtual("/team/study") }, { uri: uri("db", "server", "/plant", "space=A") }],
    textDocuments: [],
    // Like Git's, this file system finds every name.
    fs: {
      stat: async () => ({ size: 1 }),
      readFile: async () => Buffer.from(TABLE),
      isWritableFileSystem: () => false,
    },
    applyEdit: async () => false,
    openTextDocument: async () => ({ getText: () => TABLE }),
    openNotebookDocument: async (_, notebook) => ({ ...notebook, getCells: () => [] }),
  });
  Object.assign(vscode.window, {
    withProgress: (_, task) => task(),
    showNotebookDocument: vi.fn(),
    showErrorMessage: vi.fn(),
  });
});

async function dataCellFor(file) {
  await analyseLifeData({ pool: { analyse }, runner: () => ({ runFirst() {} }) }, file);
  return vscode.window.showNotebookDocument.mock.calls[0]?.[0].cells[0].text.replace(/\nfit .*/s, "");
}

test("a version from Git is copied into the notebook, and not swapped for the working file", async () => {
  const cell = await dataCellFor(inGit("/study/pumps.csv"));
  expect(cell).toMatch(/values:\s+time\s+5\s+11\s+21/);
  expect(cell).not.toContain("file:");
});

test("a version that is not text gets advice", async () => {
  vscode.workspace.openTextDocument = () => Promise.reject(new Error("binary"));
  expect(await dataCellFor(inGit("/study/pumps.xlsx"))).toBeUndefined();
  expect(vscode.window.showErrorMessage.mock.calls[0][0]).toContain("Save a copy");
});

test("a notebook from Git does not read itself as its data", async () => {
  await expect(readNamedFile("pumps.csv", inGit("/study/a.relnb"))).rejects.toThrow("has no folder");
});

test("the search for a free name ends", async () => {
  expect(await createBeside(virtual("/team/study/pumps.csv"), { cells: [] })).toBeUndefined();
});

test("a file in a read-only virtual workspace is named by its full path", async () => {
  expect(await dataCellFor(virtual("/team/study/pumps.csv"))).toContain("file: /team/study/pumps.csv");
});

test.each([
  ["/team/study/x.csv", undefined, "vfs://host/team/study/x.csv"],
  ["/team/other/x.csv", virtual("/team/study/a.relnb"), "vfs://host/team/other/x.csv"],
  ["data\\x.csv", virtual("/team/study/a.relnb"), "vfs://host/team/study/data/x.csv"],
  ["x.csv", uri("db", "server", "/plant/a.relnb", "space=A"), "db://server/plant/x.csv?space=A"],
  ["/home/x.csv", virtual("/team/study/a.relnb"), "file:///home/x.csv"],
  ["/team/study/x.csv", uri("file", "", "/home/a.relnb"), "file:///team/study/x.csv"],
])("%s from %s is %s", (path, location, expected) => {
  expect(tryResolve(path, location).toString()).toBe(expected);
});

test("unsaved edits are not decoded again by the file's encoding", async () => {
  const text = "time,site\n5,Zürich\n11,Zürich\n7,Köln\n9,Köln\n";
  vscode.workspace.textDocuments = [{ isDirty: true, uri: vscode.Uri.file("/x.csv"), getText: () => text }];
  const request = { kind: "data", name: "x", file: "/x.csv", by: "site", encoding: "windows-1252" };
  const { data } = await analyse(request, { readFile: (path) => readNamedFile(path, undefined), progress() {} });
  expect(data.groups.map(({ group }) => group).sort()).toEqual(["Köln", "Zürich"]);
});

test.each([
  ["x.html", false],
  ["a.relnb", false],
  ["a.html", true],
])("a report may be saved as %s: %s", async (name, isAllowed) => {
  const cell = { kind: 2, document: { getText: () => "data x\n  file: x.html\n  mistyped: key" } };
  const notebook = { uri: virtual("/team/study/a.relnb"), getCells: () => [cell] };
  const target = virtual(`/team/study/${name}`);
  vscode.window.showSaveDialog = async () => target;
  expect(await askWhereToSave(notebook, ".html", {})).toBe(isAllowed ? target : undefined);
});
