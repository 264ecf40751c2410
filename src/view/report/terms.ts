import { glossary } from "../glossary";
import { escapeHtml } from "../markup";

/** Paper has no tooltips, so the terms that this markup marks are explained at its end. */
export function termsHtml(markup: string): string {
  const explained = new Map<string, string>();
  for (const [term, meaning] of glossary) {
    if (!explained.has(meaning) && markup.includes(`>${escapeHtml(term)}</abbr>`)) explained.set(meaning, term);
  }
  const entries = [...explained].map(
    ([meaning, term]) => `<div><dt>${escapeHtml(term)}</dt> <dd>${escapeHtml(meaning)}</dd></div>`,
  );
  return entries.length > 0 ? `<section class="terms"><h2>Terms</h2><dl>${entries.join("")}</dl></section>` : "";
}
