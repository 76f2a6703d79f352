// A mark is text that would be something else wherever it were taken for more than text.

const PIECES = [
  '&lt;',
  '\r\nBcc: xq@example.com',
  '</script><img src=x onerror=xq()>',
  '$&%s\\{%]]>,;',
  '</title></style></textarea><!--',
  "{n,plural,'{'}\t\u2028`",
];

/** A formula that names its field, the end of an attribute, an element and a template's variable, then what fits. */
const markText = (number, most, isOneLine) =>
  PIECES.filter((piece) => !(isOneLine && /[\n\t]/.test(piece))).reduce(
    (text, piece) => (text.length + piece.length <= most ? text + piece : text),
    `=1+XQ${number}"'><xq>{{1}}`,
  );

/** For a field that holds HTML. None of it may survive. */
export const FORBIDDEN_MARKUP =
  '<xq>x</xq><script>xq()</script><img src=x onerror=xq()><a href="javascript:xq()" onclick="xq()">x</a><style>*{display:none}</style>';

/** An output may change case, wrap with a hyphen, join lines with commas, and escape a list's separators. */
const squeezed = (text) => text.replace(/[\s,\\-]+/g, '').toLowerCase();

/** Their editors and an archive show the source, in which a mark is quoted. */
const TEMPLATES = ['/admin/rewordings text', '/admin/mail-templates body'];

export class Marks {
  given = [];

  add(field, most = 255, isOneLine = false) {
    const text = markText(this.given.length, most, isOneLine);
    this.given.push({ field, text });
    return text;
  }

  get fields() {
    return [...new Set(this.given.map(({ field }) => field))];
  }

  /** The fields whose marks stand in these texts, and the marks that have been changed, other than by being cut short. */
  read(texts, firstLineOnly = false) {
    const [arrived, changed] = [new Set(), new Set()];
    for (const text of [texts].flat(2).map(squeezed))
      for (const { 1: number, index } of text.matchAll(/=1\+xq(\d+)/g)) {
        const { field, text: original } = this.given[number] ?? { field: 'unknown', text: '?' };
        const mark = squeezed(firstLineOnly ? original.split('\n')[0] : original);
        const found = text.slice(index, index + mark.length);
        const isInAddress = found.startsWith(`=1+xq${number}%22`);
        if (found === mark || isInAddress) arrived.add(field);
        else if (!TEMPLATES.includes(field) && !mark.startsWith(found.split('…')[0])) changed.add(`${field}: ${found}`);
      }
    return { arrived: [...arrived], changed: [...changed] };
  }
}
