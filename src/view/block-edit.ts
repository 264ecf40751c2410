/** The values of keys, as they read without quotes. Null removes a key. */
export type KeyChanges = Readonly<Record<string, string | readonly string[] | null>>;

/** What the renderer sends to have keys written in the block that made an output, and the cell run again. Keys that only a data block has go to the fit's. */
export interface BlockEdit {
  readonly kind: "edit-block";
  /** The `id` in the output's metadata. */
  readonly output: string;
  readonly keys?: KeyChanges;
  /** What to ask the user first: the value of a key, the role of a column of the preview, or the law and use of one of the data's `stressColumns`. Both count from 0. */
  readonly ask?: { readonly key: string } | { readonly column: number } | { readonly stress: number };
}

const isText = (value: unknown): value is string => typeof value === "string";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isValue = (value: unknown) => value === null || isText(value) || (Array.isArray(value) && value.every(isText));

const isIndex = (value: unknown) => Number.isInteger(value) && Number(value) >= 0;

const isAsk = (ask: unknown) =>
  isRecord(ask) && ("key" in ask ? isText(ask.key) : isIndex("column" in ask ? ask.column : ask.stress));

/** Checks the form alone. Whether the keys suit the block is for the language to say. */
export function isBlockEdit(message: unknown): message is BlockEdit {
  if (!isRecord(message) || message.kind !== "edit-block" || !isText(message.output)) return false;
  const { keys = {}, ask } = message;
  return isRecord(keys) && Object.values(keys).every(isValue) && (ask === undefined || isAsk(ask));
}
