import type { FrameLocator, Locator, Page } from "playwright-core";

const visibleNotebook = '.notebookOverlay:not([style*="-50000px"])';

/** What a user can do and see in VS Code. Its selectors live here and nowhere else. */
export class Editor {
  constructor(
    readonly page: Page,
    readonly close: () => Promise<void>,
  ) {}

  get activeTab(): Locator {
    return this.page.locator(".tab.active");
  }

  get notebook(): Locator {
    return this.page.locator(visibleNotebook);
  }

  /** Outputs are not in cell order here: select them by content. */
  get outputs(): FrameLocator {
    return this.page.frameLocator(`${visibleNotebook} iframe.webview.ready`).frameLocator("iframe#active-frame");
  }

  get errors(): Locator {
    return this.outputs.locator(".output.error");
  }

  get dialog(): Locator {
    return this.page.locator(".monaco-dialog-box");
  }

  get problems(): Locator {
    return this.page.locator(".markers-panel .marker-message-details-container");
  }

  get staleMarks(): Locator {
    return this.notebook.locator(".cell-status-item", { hasText: "Stale result" });
  }

  /** The marks of cells that are queued, are running or have run. */
  get cellStates(): Locator {
    return this.notebook.locator('.cell-status-item [class*="codicon-notebook-state-"]');
  }

  toast(text: string | RegExp): Locator {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  tab(name: string): Locator {
    return this.page.locator(`.tab[data-resource-name=${JSON.stringify(name)}]`);
  }

  explorerItem(name: string): Locator {
    return this.page.locator(".explorer-folders-view").getByRole("treeitem", { name, exact: true });
  }

  codeCell(text: string): Locator {
    return this.notebook.locator(".code-cell-row", { hasText: text });
  }

  async palette(command: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${command}`);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: command }).first().click();
  }

  /** Lists the problems of one file alone, since VS Code holds on to the notebooks of earlier tests. */
  async showProblems(name: string): Promise<void> {
    await this.palette("Problems: Focus on Problems View");
    await this.page.getByRole("textbox", { name: "Filter Problems" }).fill(name);
  }

  /** Answers a quick pick with Enter, having typed the choice if there is one. Returns the row that was taken. */
  async answer(question: string, choice?: string): Promise<string> {
    const input = this.page.locator(".quick-input-box").getByPlaceholder(question);
    await input.waitFor();
    if (choice !== undefined) await input.fill(choice);
    const row = await this.page.locator(".quick-input-list .monaco-list-row.focused", { hasText: choice }).innerText();
    await input.press("Enter");
    return row;
  }

  /** Takes the focus from a quick pick, as a user does who looks elsewhere for the answer. */
  async clickAwayFrom(question: string): Promise<void> {
    await this.page.locator(".quick-input-box").getByPlaceholder(question).waitFor();
    await this.page.locator("footer.statusbar").focus();
    await this.page.locator(".quick-input-box input:not(:focus)").waitFor({ state: "attached" });
  }

  /** Types a value in the input box that has this title, and accepts it. */
  async type(title: string, value: string): Promise<void> {
    const input = this.page.locator(".quick-input-widget", { hasText: title }).locator(".quick-input-box input");
    await input.fill(value);
    await input.press("Enter");
  }

  /** Gives a path to the dialog that opens or saves a file. */
  async browseTo(path: string): Promise<void> {
    const dialog = this.page.locator(".quick-input-widget:visible", {
      has: this.page.getByRole("button", { name: "OK" }),
    });
    await dialog.locator(".monaco-list-row").first().waitFor();
    const input = dialog.locator(".quick-input-box input");
    // While it lists a folder, the dialog ignores Enter and may rewrite the path.
    for (let attempt = 0; attempt < 60 && (await dialog.isVisible()); attempt++) {
      if ((await input.inputValue()) === path) await input.press("Enter");
      else await input.fill(path);
      await dialog.waitFor({ state: "hidden", timeout: 700 }).catch(() => undefined);
    }
  }

  async open(name: string): Promise<void> {
    await this.explorerItem(name).dblclick();
    await this.activeTab.and(this.tab(name)).waitFor();
    const content = name.endsWith(".relnb") ? this.notebook : this.page.locator(".editor-instance");
    await content.locator(".view-line").first().waitFor();
  }

  async rightClick(target: Locator, item: string): Promise<void> {
    await target.click({ button: "right" });
    // A context menu ignores a click in its first 100 ms.
    await this.page.getByRole("menuitem", { name: item }).click({ delay: 300 });
  }

  /** Replaces the whole text of the code cell that contains `oldText`. */
  async editCell(oldText: string, newText: string): Promise<void> {
    await this.codeCell(oldText).locator(".view-lines").click();
    await this.notebook.locator(".monaco-editor.focused", { hasText: oldText }).waitFor();
    // Select All would go to an output until its frame has reported that it lost the focus.
    const [top, bottom] =
      process.platform === "darwin" ? ["Meta+ArrowUp", "Meta+ArrowDown"] : ["Control+Home", "Control+End"];
    await this.page.keyboard.press(top);
    await this.page.keyboard.press(`Shift+${bottom}`);
    await this.page.keyboard.insertText(newText);
  }

  async runCell(text: string): Promise<void> {
    await this.codeCell(text).locator(".view-line").first().click();
    await this.codeCell(text).locator(".run-button-container .codicon-notebook-execute").click();
  }

  /** Presses a button of the notebook's toolbar, such as Run All. */
  async toolbar(label: string): Promise<void> {
    await this.notebook.locator(".notebook-toolbar-left .action-item", { hasText: label }).click();
  }

  /** Waits until some cell has ended and none is running or queued. */
  async finished(): Promise<void> {
    const state = (...names: string[]) =>
      this.notebook.locator(names.map((name) => `.cell-status-item .codicon-notebook-state-${name}`).join()).first();
    await state("success", "error").waitFor();
    await state("executing", "pending").waitFor({ state: "detached" });
  }

  async save(): Promise<void> {
    await this.page.keyboard.press("ControlOrMeta+S");
    await this.page.locator(".tab.active:not(.dirty)").waitFor();
  }

  /** Closes every editor without saving. */
  async discardEditors(): Promise<void> {
    await this.page.keyboard.press("Escape");
    const tabs = this.page.locator(".tabs-container .tab");
    for (let open = await tabs.count(); open > 0; open--) {
      await this.palette("View: Revert and Close Editor");
      await tabs.nth(open - 1).waitFor({ state: "detached" });
    }
  }

  async isDirty(): Promise<boolean> {
    return (await this.page.locator(".tab.active.dirty").count()) > 0;
  }

  /** Saves a picture of the window once it has stopped changing. */
  async screenshot(path: string): Promise<void> {
    await this.page.mouse.move(0, 0);
    let previous = await this.page.screenshot();
    for (let attempt = 0; attempt < 20; attempt++) {
      await this.page.waitForTimeout(700);
      const current = await this.page.screenshot({ path });
      if (current.equals(previous)) return;
      previous = current;
    }
  }
}
