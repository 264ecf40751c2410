declare module "fmin/src/nelderMead.js" {
  export function nelderMead(
    cost: (point: number[]) => number,
    start: number[],
    options?: { maxIterations?: number; zeroDelta?: number; minErrorDelta?: number },
  ): { fx: number; x: number[] };
}
