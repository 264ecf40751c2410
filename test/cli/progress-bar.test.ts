import { afterEach, expect, test, vi } from "vitest";
import { ProgressBar } from "../../src/cli/progress-bar";

afterEach(() => vi.useRealTimers());

function written(isTTY, milliseconds) {
  vi.useFakeTimers();
  const writes = [];
  const bar = new ProgressBar({ isTTY, write: (text) => writes.push(text) });
  vi.advanceTimersByTime(milliseconds);
  bar.show(0.5);
  bar.show(0.501);
  bar.clear();
  return writes;
}

test("a lasting run draws each percentage once on a terminal, and wipes it", () => {
  expect(written(true, 2000)).toEqual(["\r\u001B[K[###############---------------] 50%", "\r\u001B[K"]);
});

test("a short run, or a pipe, gets nothing", () => {
  expect([written(true, 10), written(false, 2000)]).toEqual([[], []]);
});
