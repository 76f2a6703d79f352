import { escapeHtml } from '@/lib/platform/text/escape-html';

const HEADING = /^(.{0,59}[^.,:;!?\s])\n(?=.)/u;

/** Plain text as paragraphs. A short line without a full stop that opens one is its heading. */
export function headedTextAsHtml(plain: string): string {
  return plain
    .replaceAll('\r\n', '\n')
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim())
    .map((paragraph) => {
      const [opening = '', heading] = HEADING.exec(paragraph) ?? [];
      const text = escapeHtml(paragraph.slice(opening.length)).replaceAll('\n', '<br>');
      return `${heading ? `<h2>${escapeHtml(heading)}</h2>` : ''}<p>${text}</p>`;
    })
    .join('');
}
