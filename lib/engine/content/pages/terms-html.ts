const HEADING = /^(.{0,59}[^.,:;!?\s])\n(?=.)/u;

const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/**
 * The terms are plain text, since checkout shows them and every order keeps a copy. On their page, a short line without
 * a full stop that opens a paragraph is its heading.
 */
export function termsAsHtml(terms: string): string {
  return terms
    .replaceAll('\r\n', '\n')
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim())
    .map((paragraph) => {
      const [opening = '', heading] = HEADING.exec(paragraph) ?? [];
      const text = escaped(paragraph.slice(opening.length)).replaceAll('\n', '<br>');
      return `${heading ? `<h2>${escaped(heading)}</h2>` : ''}<p>${text}</p>`;
    })
    .join('');
}
