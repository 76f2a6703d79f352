import { posix } from 'node:path';
import { MEGABYTE } from '@/lib/engine/transfer/limits';
import type { Zip, ZipEntry } from '@/lib/platform/files/zip';
import { type Attributes, damagedWorkbook, readXml } from './xml';

export interface SheetPart {
  name: string;
  isHidden: boolean;
  part: ZipEntry;
}

export interface Parts {
  sheets: SheetPart[];
  strings?: ZipEntry;
  styles?: ZipEntry;
  /** Excel for Mac used to count days from 1904. */
  startsIn1904: boolean;
}

const WORKBOOK = /^xl\/workbook\d*\.xml$/i;
/** The parts that describe a workbook are held in memory. */
const LARGEST_INDEX = 50 * MEGABYTE;

export const isWorkbook = (zip: Zip): boolean => [...zip.keys()].some((name) => WORKBOOK.test(name));

export async function partsOf(zip: Zip): Promise<Parts> {
  const byName = new Map([...zip].map(([name, entry]) => [name.toLowerCase(), entry]));
  const name = [...byName.keys()].find((each) => WORKBOOK.test(each)) ?? '';
  const links = await elementsOf(byName.get(`xl/_rels/${posix.basename(name)}.rels`), ['Relationship']);
  const byId = new Map(links.map((link) => [link.Id, link]));
  const find = ({ Target = '' }: Attributes): ZipEntry | undefined =>
    byName.get(posix.resolve('/xl', Target.replaceAll('\\', '/').toLowerCase()).slice(1));
  function partOf(link: Attributes): ZipEntry {
    const part = find(link);
    if (!part) throw damagedWorkbook();
    return part;
  }
  const linkTo = (type: string): Attributes | undefined => links.find(({ Type }) => Type?.endsWith(`/${type}`));

  const elements = await elementsOf(byName.get(name), ['sheet', 'workbookPr']);
  const sheets = elements.flatMap((sheet) => {
    const link = byId.get(Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]);
    if (!link?.Type?.endsWith('/worksheet')) return [];
    return { name: sheet.name ?? '', isHidden: /hidden/i.test(sheet.state ?? ''), part: partOf(link) };
  });
  if (sheets.length === 0 || new Set(sheets.map(({ part }) => part)).size < sheets.length) throw damagedWorkbook();
  // Without its styles a date would be a number. Missing strings are noticed when a cell asks for one.
  const [stylesLink, stringsLink] = [linkTo('styles'), linkTo('sharedStrings')];
  const styles = stylesLink && partOf(stylesLink);
  if (styles && styles.bytes > LARGEST_INDEX) throw damagedWorkbook();
  const startsIn1904 = elements.some(({ date1904 }) => date1904 === '1' || date1904 === 'true');
  return { sheets, strings: stringsLink && find(stringsLink), styles, startsIn1904 };
}

async function elementsOf(part: ZipEntry | undefined, names: string[]): Promise<Attributes[]> {
  if (!part || part.bytes > LARGEST_INDEX) throw damagedWorkbook();
  const elements: Attributes[] = [];
  await readXml(part, {
    open(name, attributes) {
      if (names.includes(name) && elements.push(attributes) > 10_000) throw damagedWorkbook();
    },
  });
  return elements;
}
