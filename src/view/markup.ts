import { harmlessLines } from "./harmless";

export type Attributes = Readonly<Record<string, string | undefined>>;

export function escapeHtml(text: string): string {
  return harmlessLines(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The children are markup; the attributes are text. */
export function element(tag: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${escapeHtml(value)}"`,
  );
  return `<${tag}${written.join("")}>${children.join("")}</${tag}>`;
}

export const textElement = (tag: string, attributes: Attributes, text: string) =>
  element(tag, attributes, escapeHtml(text));
