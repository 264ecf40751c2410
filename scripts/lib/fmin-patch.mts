export const nelderMeadFile = /[\\/]fmin[\\/]src[\\/]nelderMead\.js$/;

const faultyLoop = "for (i = 1; i < simplex.length; ++i) {";

/** fmin's shrink step never declares its counter, which throws in strict mode. */
export function patchNelderMead(source: string): string {
  if (!source.includes(faultyLoop)) {
    throw new Error(`fmin no longer has the line "${faultyLoop}". If its shrink step is mended, remove this patch.`);
  }
  return source.replace(faultyLoop, faultyLoop.replace("(i", "(let i"));
}
