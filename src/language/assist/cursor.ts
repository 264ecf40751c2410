import type { Span } from "../syntax";

/** A place between two characters of one of a notebook's code cells. Everything counts from 0. */
export interface Cursor {
  readonly cell: number;
  readonly line: number;
  readonly character: number;
}

export function touches(span: Span, { line, character }: Cursor): boolean {
  return span.line === line && span.start <= character && character <= span.end;
}
