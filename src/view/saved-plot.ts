/** What the renderer sends to the extension, since a webview cannot write files. */
export interface SavedPlot {
  readonly kind: "save-plot";
  readonly format: "svg" | "png";
  /** The kind of plot, such as `hazard`. */
  readonly name: string;
  /** The text of an SVG, or a PNG in base 64. */
  readonly content: string;
}

export function isSavedPlot(message: unknown): message is SavedPlot {
  const { kind, format, name, content } = (message ?? {}) as Partial<Record<keyof SavedPlot, unknown>>;
  const isPlainName = typeof name === "string" && /^[\w-]+$/.test(name);
  return kind === "save-plot" && (format === "svg" || format === "png") && isPlainName && typeof content === "string";
}
