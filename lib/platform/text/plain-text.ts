import { compile } from 'html-to-text';

const convert = compile({
  wordwrap: false,
  selectors: [
    { selector: 'a', options: { ignoreHref: true } },
    { selector: 'hr', format: 'skip' },
    ...['h2', 'h3', 'h4', 'blockquote', 'ul', 'ol', 'li', 'th', 'td'].map((selector) => ({
      selector,
      format: 'block',
    })),
  ],
});

/** The words of rich text, on one line. */
export const plainText = (html: string): string => convert(html).replace(/\s+/g, ' ').trim();

/** Cuts between words where there are any, and never inside a character. */
export function shortened(text: string, most: number): string {
  if (text.length <= most) return text;
  const start = text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '');
  return `${start.replace(/\s+\S{0,30}$/, '')}…`;
}
