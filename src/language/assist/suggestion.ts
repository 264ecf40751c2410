import type { DataRequest } from "../request";
import type { Span } from "../syntax";

export interface Suggestion {
  readonly kind: "block" | "key" | "value" | "data" | "file" | "folder" | "column";
  readonly label: string;
  /** What takes the place of the span. */
  readonly text: string;
  readonly span: Span;
  /** What the typed text is matched against, when that is not the label. */
  readonly filter?: string;
  /** Plain text. */
  readonly detail?: string;
  /** Markdown. */
  readonly explanation?: string;
  /** There is more to choose straight after it. */
  readonly leadsOn?: boolean;
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

export interface DataColumn {
  /** Its header, or else its number. */
  readonly name: string;
  readonly examples: readonly string[];
  /** Its distinct cells, as far as the file was read. */
  readonly values?: readonly string[];
}

/** What a notebook can see of its files. What cannot be read gives an empty list. */
export interface Files {
  list(folder: string): Promise<readonly FolderEntry[]>;
  columns(data: Partial<DataRequest>): Promise<readonly DataColumn[]>;
}
