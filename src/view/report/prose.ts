import MarkdownIt from "markdown-it";
import { harmlessLines } from "../harmless";
import { escapeHtml } from "../markup";

const markdown = new MarkdownIt({ html: false });

// A picture would have to be loaded, so its description stands in for it.
markdown.renderer.rules.image = (tokens, index) =>
  `<span class="left-out">[Image: ${escapeHtml(tokens[index].content || "not included")}]</span>`;

/** Made harmless last, because Markdown turns `&#x202e;` into the character itself. */
export const proseHtml = (text: string): string => harmlessLines(markdown.render(text));

/** The words of a top-level heading with which the text opens. */
export function openingHeading(text: string): string | undefined {
  const [first, words] = markdown.parse(text, {});
  return first?.tag === "h1" ? words.children?.map(({ content }) => content).join("") : undefined;
}
