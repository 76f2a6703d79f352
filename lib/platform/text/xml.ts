import XmlBuilder from 'fast-xml-builder';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** XML has no way to write these, not even escaped. */
const UNWRITABLE = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const builder = new XmlBuilder({ ignoreAttributes: false, attributeNamePrefix: '@' });

/** Keys name elements, or attributes after `@`. A list repeats its element, and `undefined` leaves it out. */
export const toXml = (tree: object): string => builder.build(tree).replace(UNWRITABLE, '');
