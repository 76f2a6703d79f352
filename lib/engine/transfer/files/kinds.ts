import { type ErrorKey, Refusal } from '@/lib/engine/transfer/findings';
import type { Zip } from '@/lib/platform/files/zip';
import { bytesAt } from './bytes';

/** How other kinds of file begin, read as Latin-1. */
const signatures: [RegExp, ErrorKey][] = [
  [/^\s*%PDF-/, 'pdf'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(avif|hei[cx]))/s, 'picture'],
  [/^(Rar!\p{Cc}|7z\xbc\xaf|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|.{257}ustar[\0 ])/su, 'packed'],
];

const otherTexts: [RegExp, ErrorKey][] = [
  [/^\s*$/, 'empty'],
  [/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|table|meta|div|br|h1|p)[\s/>]/i, 'webPage'],
  [/^\s*<(\?xml|rss\s|feed\s)/, 'xml'],
  [/^\s*(\{\s*["}]|\[\s*[{["\]])/, 'json'],
  [/^\{\\rtf/, 'document'],
];

/** What a zip holds when it is another program's document. */
const otherZips: [RegExp, ErrorKey][] = [
  [/^META-INF\/manifest\.xml$/, 'openDocument'],
  [/^([^/]+\.numbers\/)?Index(\.zip|\/Document\.iwa)$/, 'appleNumbers'],
  [/^xl\/workbook\.bin$/, 'oldWorkbook'],
  [/^(word\/document|ppt\/presentation)\.xml$/, 'document'],
];

/** By its first bytes. A kind that is not imported is refused with its name. */
export async function kindOf(path: string, first: Buffer): Promise<'gzip' | 'zip' | 'text'> {
  const start = first.toString('latin1', 0, 512);
  if (start.startsWith('\x1f\x8b')) return 'gzip';
  if (/^PK\p{Cc}{2}/u.test(start) && !/^PK[\t\r\n]/.test(start)) return 'zip';
  if (start.startsWith('\xd0\xcf\x11\xe0')) throw new Refusal(await kindOfCompound(path, first));
  refuseMatch(signatures, [start]);
  return 'text';
}

/** Office keeps an old workbook and a new one with a password in the same container, whose directory tells them apart. */
async function kindOfCompound(path: string, header: Buffer): Promise<ErrorKey> {
  if (header.length < 512) return 'oldWorkbook';
  const sectorBytes = header.readUInt16LE(30) === 12 ? 4096 : 512;
  const directory = (await bytesAt(path, (header.readUInt32LE(48) + 1) * sectorBytes, 4096)).toString('utf16le');
  if (/EncryptedPackage|EncryptionInfo|DataSpaces/.test(directory)) return 'passwordProtected';
  return directory.includes('WordDocument') ? 'document' : 'oldWorkbook';
}

/** For a text that no format has recognised, before it is taken for a CSV file. */
export function refuseOtherText(start: string): void {
  const sample = start.slice(0, 4096);
  const controls = sample.match(/[^\P{Cc}\t\n\r]/gu)?.length ?? 0;
  if (controls > Math.max(4, sample.length / 20)) throw new Refusal('binary');
  refuseMatch(otherTexts, [start]);
}

export const refuseOtherZip = (zip: Zip): void => refuseMatch(otherZips, [...zip.keys()]);

function refuseMatch(kinds: [RegExp, ErrorKey][], texts: string[]): void {
  const [, cause] = kinds.find(([pattern]) => texts.some((text) => pattern.test(text))) ?? [];
  if (cause) throw new Refusal(cause);
}
