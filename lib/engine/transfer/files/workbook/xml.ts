import { SaxesParser } from 'saxes';
import { Refusal } from '@/lib/engine/transfer/findings';
import { importLimits, MEGABYTE } from '@/lib/engine/transfer/limits';
import type { ZipEntry } from '@/lib/platform/files/zip';

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefix, which every program chooses as it likes. */
export interface XmlListener {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  /** `text` is what stood between this tag and the one before. */
  close?(name: string, text: string, parent: string | undefined): void;
}

/** A row's text may take five times its length when escaped. */
const LONGEST_WITHOUT_TAG = 5 * importLimits.rowMegabytes * MEGABYTE;

export const damagedWorkbook = (): Refusal => new Refusal('damagedWorkbook');

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Tells the listener of a part's elements, and pauses after each piece with the share that has been read. */
export async function* scanXml(part: ZipEntry, listener: XmlListener): AsyncIterable<number> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const ancestors: string[] = [];
  let [text, sinceTag, bytes] = ['', 0, 0];
  const addText = (piece: string): void => {
    text += piece;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const local = localName(name);
    listener.open?.(local, attributes, ancestors.at(-1));
    if (ancestors.push(local) > importLimits.xmlDepth) {
      throw new Refusal('nestedTooDeep', { maximum: importLimits.xmlDepth });
    }
    text = '';
    sinceTag = 0;
  });
  parser.on('closetag', () => {
    const name = ancestors.pop() ?? '';
    listener.close?.(name, text, ancestors.at(-1));
    text = '';
  });
  parser.on('error', () => {
    throw damagedWorkbook();
  });

  let decoder: TextDecoder | undefined;
  for await (const chunk of part.read()) {
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
    parser.write(decoder.decode(chunk, { stream: true }));
    sinceTag += chunk.length;
    if (sinceTag > LONGEST_WITHOUT_TAG) throw new Refusal('rowTooLong', { megabytes: importLimits.rowMegabytes });
    bytes += chunk.length;
    yield bytes / part.bytes;
  }
  parser.close();
}

export async function readXml(part: ZipEntry, listener: XmlListener): Promise<void> {
  for await (const _share of scanXml(part, listener));
}
