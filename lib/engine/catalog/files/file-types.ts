import { fileLimits } from './limits';

const PDF = 'application/pdf';
const TEXT = 'text/plain';

/** Those that a browser shows without running anything in them. HTML, SVG and XML are not among them. */
const inlineTypes = new Map([
  ['pdf', PDF],
  ['txt', TEXT],
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['avif', 'image/avif'],
]);

const otherTypes = new Map([
  ['zip', 'application/zip'],
  ['epub', 'application/epub+zip'],
  ['mp3', 'audio/mpeg'],
  ['m4a', 'audio/mp4'],
  ['flac', 'audio/flac'],
  ['wav', 'audio/wav'],
  ['mp4', 'video/mp4'],
]);

/** Without its dot, as it was typed. Empty for a name that has none. */
export const extensionOf = (name: string): string => /(?<=.\.)[a-z0-9]{1,10}$/i.exec(name)?.[0] ?? '';

/** By the name alone: what the uploader's browser claims counts for nothing. */
export function mediaTypeOf(name: string): string {
  const extension = extensionOf(name).toLowerCase();
  return inlineTypes.get(extension) ?? otherTypes.get(extension) ?? 'application/octet-stream';
}

export const canBeInline = (mediaType: string): boolean => [...inlineTypes.values()].includes(mediaType);
export const isPdf = (mediaType: string): boolean => mediaType === PDF;
export const canBeSearched = (mediaType: string): boolean => mediaType === PDF || mediaType === TEXT;

/** No folders, no control characters, and none of the marks that turn `fdp.exe` round to read `exe.pdf`. */
export const tidyName = (name: string): string =>
  name
    .replace(/[/\\]+/g, '-')
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/^[\s.-]+|[\s.]+$/g, '');

export function stemOf(name: string): string {
  const extension = extensionOf(name);
  return extension ? name.slice(0, -extension.length - 1) : name;
}

/** A name always ends as its content's did, or the buyer's computer could not open the file. */
export function withExtension(name: string, extension: string): string {
  if (!extension || extensionOf(name).toLowerCase() === extension.toLowerCase()) return name;
  return `${[...name].slice(0, fileLimits.name - extension.length - 1).join('')}.${extension}`;
}
