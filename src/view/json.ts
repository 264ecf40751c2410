import type { Result } from "../analysis/result";

function withoutDisplay<Part extends { readonly display?: unknown }>(part: Part): Omit<Part, "display"> {
  return Object.fromEntries(Object.entries(part).filter(([key]) => key !== "display")) as Omit<Part, "display">;
}

/** What `--json` prints: the result without the parts that serve only the view. */
export function publicJson(result: Result): object {
  if (result.kind === "describe") return { ...withoutDisplay(result), results: result.results.map(withoutDisplay) };
  if (!("fits" in result)) return withoutDisplay(result);
  const fits = result.fits.map((fit) => ({ ...withoutDisplay(fit), notes: fit.notes.map(withoutDisplay) }));
  return { ...withoutDisplay(result), fits };
}
