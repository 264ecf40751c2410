import type { Terminal } from "./terminal";

const WIDTH = 30;
/** A run that is over sooner shows no bar. */
const QUIET_MILLISECONDS = 500;
const CLEAR_LINE = "\r\u001B[K";

/** Draws only on a terminal. It never hides the cursor, so Ctrl+C can end the process at once with nothing to restore. */
export class ProgressBar {
  private readonly started = Date.now();
  private shown?: number;

  constructor(private readonly stream: Terminal["stderr"]) {}

  show(fraction: number): void {
    const percent = Math.floor(100 * fraction);
    if (!this.stream.isTTY || percent === this.shown || Date.now() - this.started < QUIET_MILLISECONDS) return;
    this.shown = percent;
    this.stream.write(`${CLEAR_LINE}[${"#".repeat(Math.floor(WIDTH * fraction)).padEnd(WIDTH, "-")}] ${percent}%`);
  }

  clear(): void {
    if (this.shown !== undefined) this.stream.write(CLEAR_LINE);
    this.shown = undefined;
  }
}
