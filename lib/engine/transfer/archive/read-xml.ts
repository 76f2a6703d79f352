import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { Refusal } from '@/lib/engine/transfer/findings';
import { importLimits } from '@/lib/engine/transfer/limits';
import { archiveLimits } from './layout';

export interface XmlRow {
  table: string;
  line: number;
  /** Missing where a table begins, so that an empty one is heard of too. */
  cells?: Map<string, string | null>;
}

/** By depth. Below a row come its columns, and below those nothing. */
const ELEMENTS = ['archive', 'table', 'row'];
const IN_A_CELL = ELEMENTS.length + 1;

/** Gives the rows of each chunk as it is read. */
export async function* readXml(file: string, content: AsyncIterable<Uint8Array>): AsyncIterable<XmlRow[]> {
  const parser = new SaxesParser({ xmlns: false, defaultXMLVersion: '1.0', forceXMLVersion: true });
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const rows: XmlRow[] = [];
  let row: Required<XmlRow> = { table: '', line: 1, cells: new Map() };
  let [depth, text, bytesWithoutRow] = [0, '', 0];

  function damaged(): never {
    throw new Refusal('archiveXml', { file }, parser.line);
  }

  function valueIn({ attributes }: SaxesTagPlain): string | null {
    if (attributes.null === 'true') return null;
    if (attributes.encoding === undefined) return text;
    const value: unknown = JSON.parse(text);
    return attributes.encoding === 'json' && typeof value === 'string' ? value : damaged();
  }

  function takeText(more: string): void {
    if (depth === IN_A_CELL) text += more;
    else if (more.trim()) damaged();
  }

  parser.on('error', damaged);
  parser.on('doctype', damaged);
  parser.on('text', takeText);
  parser.on('cdata', takeText);
  parser.on('opentag', ({ name, attributes }) => {
    if (depth === IN_A_CELL || name !== (ELEMENTS[depth] ?? name)) damaged();
    depth += 1;
    text = '';
    if (depth === 2) {
      row = { ...row, table: attributes.name ?? damaged() };
      rows.push({ table: row.table, line: parser.line });
    }
    if (depth === 3) row = { table: row.table, line: parser.line, cells: new Map() };
  });
  parser.on('closetag', (tag) => {
    if (depth === IN_A_CELL) {
      if (row.cells.has(tag.name) || row.cells.size === importLimits.columns) damaged();
      row.cells.set(tag.name, valueIn(tag));
    }
    if (depth === 3) rows.push(row);
    depth -= 1;
  });

  function read(chunk?: Uint8Array): void {
    try {
      parser.write(decoder.decode(chunk, { stream: chunk !== undefined }));
      if (!chunk) parser.close();
    } catch (error) {
      // Any other is the decoder's or JSON's.
      throw error instanceof Refusal ? error : damaged();
    }
  }

  for await (const chunk of content) {
    read(chunk);
    // The parser gathers a text, a name or a comment of any length before it says a word.
    bytesWithoutRow = rows.length > 0 ? 0 : bytesWithoutRow + chunk.length;
    const megabytes = archiveLimits.rowMegabytes;
    if (bytesWithoutRow > megabytes * 1024 * 1024)
      throw new Refusal('archiveRowTooLong', { file, megabytes }, parser.line);
    yield rows.splice(0);
  }
  read();
  yield rows;
}
