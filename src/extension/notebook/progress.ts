import * as vscode from "vscode";

/** A run that is over sooner shows only in the status bar. */
const QUIET_MILLISECONDS = 1500;

/** Shows a run in the status bar and, if it lasts, as a bar with a button to cancel it. */
export async function withProgress<Value>(
  title: string,
  cancel: () => void,
  work: (progress: (fraction: number) => void) => Promise<Value>,
): Promise<Value> {
  let percent = 0;
  const displays: (() => void)[] = [];
  const running = work((fraction) => {
    if (Math.floor(100 * fraction) <= percent) return;
    percent = Math.floor(100 * fraction);
    for (const update of displays) update();
  });

  const show = (options: vscode.ProgressOptions): void =>
    void vscode.window.withProgress(options, (bar, token) => {
      let shown = 0;
      const update = (): void => {
        if (percent > shown) bar.report({ message: `${percent}%`, increment: percent - shown });
        shown = percent;
      };
      displays.push(update);
      update();
      token.onCancellationRequested(cancel);
      // The caller reports a failure.
      return running.catch(() => undefined);
    });

  show({ location: vscode.ProgressLocation.Window, title: "Bathtub" });
  const lasting = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  const timer = setTimeout(() => show(lasting), QUIET_MILLISECONDS);
  return running.finally(() => clearTimeout(timer));
}
