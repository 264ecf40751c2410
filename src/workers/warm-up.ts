import { rehearsal } from "../analysis/rehearsal";

/** Rehearses a fit while the thread is idle, one short step at a time, so that a request waits for one step at most. */
export class WarmUp {
  private steps?: Iterator<unknown>;
  private next?: ReturnType<typeof setTimeout>;

  start(): void {
    this.steps = rehearsal();
    this.resume();
  }

  pause(): void {
    clearTimeout(this.next);
  }

  resume(): void {
    this.pause();
    this.next = setTimeout(() => {
      if (this.steps?.next().done === false) this.resume();
    });
  }
}
