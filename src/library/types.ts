// The library's options come from the table of keys, and its results from the analysis's.
import type * as Full from "../analysis/result";
import type { keyTable } from "../language/keys";
import type { ValueType } from "../language/values/value-type";

/** A file that is already in memory. Its name is for messages and reports. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array | ArrayBuffer;
}

export interface Controls {
  /** Aborting ends the threads at once, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Told the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

type Item = string | number;
type ByName<Value> = { readonly [name: string]: Value };

/** What may be written, beside text, for a key that the checker reads as `Value`. */
type Written<Value> = Value extends boolean
  ? boolean
  : Value extends readonly Item[]
    ? number | readonly Item[]
    : Value extends readonly { readonly law: infer Law }[]
      ? ByName<Law>
      : Value extends readonly { readonly column: string }[]
        ? ByName<Item>
        : Value extends readonly ByName<number>[]
          ? ByName<Item | readonly Item[]>
          : Value extends ByName<number>
            ? ByName<Item>
            : number;

type Entry = (typeof keyTable)[number];

type Option<Key extends Entry> = Key["name"] extends "file"
  ? string | NamedBytes
  : Key["name"] extends "values"
    ? string | readonly Item[] | Float64Array
    : string | Written<Key["type"] extends ValueType<infer Value> ? Value : never>;

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}${Capitalize<CamelCase<Rest>>}` : Name;

type EntriesOf<Kind, Key = Exclude<Entry, { isCellOnly: true }>> = Key extends Entry
  ? [Extract<Key["blocks"][number], Kind>] extends [never]
    ? never
    : Key
  : never;

type Options<Keys extends Entry> = {
  readonly [Key in Extract<Keys, { isRequired: true }> as CamelCase<Key["name"]>]: Option<Key>;
} & {
  readonly [Key in Exclude<Keys, { isRequired: true }> as CamelCase<Key["name"]>]?: Option<Key> | undefined;
};

export type FitOptions = Options<EntriesOf<"data" | "fit">>;
export type SimulateOptions = Options<EntriesOf<"simulate">>;
export type DescribeOptions = Options<EntriesOf<"describe">>;
export type PlanOptions = Options<EntriesOf<"plan">>;

/** A notebook's file or its text. Its data are sought in `directory`, else beside the file, else in the working folder. */
export type RunOptions = { readonly directory?: string } & (
  | { readonly file: string | NamedBytes; readonly text?: undefined }
  | { readonly text: string; readonly file?: undefined }
);

type Printed<Part> = Part extends readonly unknown[]
  ? { readonly [Index in keyof Part]: Printed<Part[Index]> }
  : Part extends object
    ? { readonly [Field in keyof Part as Exclude<Field, "display">]: Printed<Part[Field]> }
    : Part;

export type FitResult = Printed<Full.FitResult>;
export type SimulateResult = Printed<Full.SimulationResult>;
export type DescribeResult = Printed<Full.DescribeResult>;
export type PlanResult = Printed<Full.PlanResult>;
export type Result = Printed<Full.Result>;

type Block<Each = Result> = Each extends Result
  ? { readonly kind: Each["kind"]; readonly name: string; readonly line: number; readonly result: Each }
  : never;

export interface RunResult {
  readonly format: 1;
  readonly blocks: readonly Block[];
}

export interface Plot {
  /** Its kind, such as `hazard`. */
  readonly name: string;
  readonly title: string;
  readonly caption: string;
  /** A Vega-Lite spec that holds its own data. */
  readonly spec: { readonly [property: string]: unknown };
}
