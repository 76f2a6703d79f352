import { XML_DECLARATION } from '@/lib/platform/text/xml';
import { type Field, isStructured } from './sections';

/** XML has no way to write these, not even escaped. JSON has. */
const UNWRITABLE = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

// A reader turns a bare carriage return into a line feed.
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

const escaped = (text: string): string => text.replace(/[&<>\r]/g, (character) => ENTITIES[character] ?? '');
const escapedJson = (json: string): string =>
  escaped(json.replace(UNWRITABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`));

function element(field: Field, value: string | null): string {
  const { name } = field;
  if (value === null) return `<${name} null="true"/>`;
  if (isStructured(field)) return `<${name}>${escapedJson(value)}</${name}>`;
  if (value.search(UNWRITABLE) < 0) return `<${name}>${escaped(value)}</${name}>`;
  return `<${name} encoding="json">${escapedJson(JSON.stringify(value))}</${name}>`;
}

export const xml = {
  start: `${XML_DECLARATION}<archive>\n`,
  startOfTable: (name: string): string => `<table name="${name}">\n`,
  row: (fields: Field[], values: (string | null)[]): string =>
    `<row>${fields.map((field, at) => element(field, values[at] ?? null)).join('')}</row>\n`,
  endOfTable: '</table>\n',
  end: '</archive>\n',
};
