import { cleanRichText } from '@/lib/platform/text/rich-text';

/** A description may be HTML, or plain text whose blank lines divide its paragraphs. */
export function descriptionFrom(text: string): string {
  if (/<\/?[a-z][a-z\d]*([\s/][^<>]*)?>/i.test(text)) return cleanRichText(text);
  const paragraphs = text
    .replaceAll('<', '&lt;')
    .split(/\n\s*\n/)
    .filter(Boolean);
  const html = paragraphs.map((paragraph) => `<p>${paragraph.trim().replaceAll('\n', '<br />')}</p>`).join('');
  // Without these there is nothing to clean, and parsing would be an eighth of an import's work.
  return /[&<>]/.test(text) ? cleanRichText(html) : html;
}
