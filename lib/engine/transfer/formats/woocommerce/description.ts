import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Row } from '@/lib/engine/transfer/files/table';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import type { WooSheet } from './sheet';

const BLOCK =
  '(?:p|div|ul|ol|li|h[1-6]|table|thead|tbody|tfoot|tr|td|th|blockquote|pre|hr|figure|section|style|script)';
const BLOCK_TAG = new RegExp(`(</?${BLOCK}\\b[^<>]*>)`, 'i');
const HOLDS_PARAGRAPHS = /^<\/?(div|blockquote|section|figure|hr)\b/i;
/** A page builder's marks. `[new]` and `[2 pieces]` are text. */
const SHORTCODE = /\[(?:\/[a-z][\w-]*|[a-z]+_[\w-]+(?:\s[^[\]]*)?|[a-z][\w-]*\s+[\w-]+=[^[\]]*)\]/g;

/** The short description, and then the long one. Undefined when the file has neither column. */
export function readDescription(sheet: WooSheet, row: Row): string | undefined {
  if (!sheet.has('shortDescription') && !sheet.has('description')) return undefined;
  const [short = '', long = ''] = (['shortDescription', 'description'] as const).map((column) =>
    unescaped(sheet.longText(row, column, productLimits.description) ?? ''),
  );
  const parts = long.includes(short) ? [long] : [short, long];
  const texts = parts.map((part) => part.replace(SHORTCODE, ''));
  if (texts.join() !== parts.join()) sheet.findings.warnOnce(row.number, 'shortcodes');
  const html = texts.map((text) => cleanRichText(withParagraphs(text)).replace(/<p>\s*<\/p>/g, '')).join('');
  if (html.length > productLimits.description && !sheet.findings.isAtFault(row.number)) {
    sheet.reject(row, 'description', 'tooLong', { maximum: productLimits.description });
  }
  return html;
}

/** An export writes a line feed as `\n` and leaves the carriage return before it, which a reader takes for another. */
const unescaped = (text: string): string =>
  text.replace(/\\\\n|(?:\r\n|\r|\n)?\\n|\r\n?/g, (found) => (found === '\\\\n' ? '\\n' : '\n'));

/** WordPress stores text and HTML mixed, and makes paragraphs of the text only when it shows it. */
function withParagraphs(text: string): string {
  let depth = 0;
  const withoutComments = text.replace(/<!--[^<>]*-->/g, '');
  const pieces = withoutComments.split(BLOCK_TAG).map((piece, at) => {
    if (at % 2 === 0) return depth > 0 ? piece : paragraphsOf(piece);
    if (!HOLDS_PARAGRAPHS.test(piece)) depth = Math.max(0, depth + (piece.startsWith('</') ? -1 : 1));
    return piece;
  });
  return pieces.join('');
}

const paragraphsOf = (text: string): string =>
  text
    .split(/\n\s*\n/)
    .flatMap((paragraph) => paragraph.trim() || [])
    .map((paragraph) => `<p>${paragraph.replace(/(<br ?\/?>)?\n/g, '<br>')}</p>`)
    .join('');
