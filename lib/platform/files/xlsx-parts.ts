import { toXml, XML_DECLARATION } from '@/lib/platform/text/xml';
import type { FileToZip } from './zip';

const OPEN_XML = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${OPEN_XML}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const SPREADSHEET_NAMESPACE = `${OPEN_XML}/spreadsheetml/2006/main`;
export const XLSX_TYPE = `${TYPE}.sheet`;

/** Places in the list of cell formats. Those of one, two and more decimals follow `whole`. */
export const styles = { general: 0, heading: 1, text: 2, quotedText: 3, day: 4, time: 5, whole: 6 };
export const MOST_STYLED_DECIMALS = 4;

const TEXT_FORMAT = 49;
const FIRST_OWN_FORMAT = 164;
const ownFormats = ['yyyy-mm-dd', 'yyyy-mm-dd hh:mm:ss', '0', '0.0', '0.00', '0.000', '0.0000'];

const font = { sz: { '@val': 11 }, name: { '@val': 'Calibri' } };
const plain = { '@numFmtId': 0, '@fontId': 0, '@fillId': 0, '@borderId': 0 };
const formatted = (id: number): object => ({ ...plain, '@numFmtId': id, '@xfId': 0, '@applyNumberFormat': 1 });

const styleSheet = {
  '@xmlns': SPREADSHEET_NAMESPACE,
  numFmts: { numFmt: ownFormats.map((format, at) => ({ '@numFmtId': FIRST_OWN_FORMAT + at, '@formatCode': format })) },
  fonts: { font: [font, { b: '', ...font }] },
  fills: { fill: ['none', 'gray125'].map((pattern) => ({ patternFill: { '@patternType': pattern } })) },
  borders: { border: { left: '', right: '', top: '', bottom: '', diagonal: '' } },
  cellStyleXfs: { xf: plain },
  cellXfs: {
    xf: [
      { ...plain, '@xfId': 0 },
      { ...plain, '@xfId': 0, '@fontId': 1, '@applyFont': 1 },
      formatted(TEXT_FORMAT),
      { ...plain, '@xfId': 0, '@quotePrefix': 1 },
      ...ownFormats.map((_format, at) => formatted(FIRST_OWN_FORMAT + at)),
    ],
  },
  cellStyles: { cellStyle: { '@name': 'Normal', '@xfId': 0, '@builtinId': 0 } },
};

export const sheetPath = (number: number): string => `xl/worksheets/sheet${number}.xml`;

const part = (name: string, tree: object): FileToZip => ({ name, content: [XML_DECLARATION + toXml(tree)] });

function relationships(name: string, links: [type: string, target: string][]): FileToZip {
  const Relationship = links.map(([type, target], at) => ({
    '@Id': `rId${at + 1}`,
    '@Type': `${RELATIONSHIPS}/${type}`,
    '@Target': target,
  }));
  return part(name, { Relationships: { '@xmlns': `${OPEN_XML}/package/2006/relationships`, Relationship } });
}

/** All that a workbook has besides its sheets. */
export function partsAround(title: string, sheets: number): FileToZip[] {
  const numbers = Array.from({ length: sheets }, (_, at) => at + 1);
  const sheet = numbers.map((number) => ({
    '@name': number === 1 ? title : `${title} ${number}`,
    '@sheetId': number,
    '@r:id': `rId${number}`,
  }));
  const typed = (path: string, type: string): object => ({
    '@PartName': `/${path}`,
    '@ContentType': `${TYPE}.${type}+xml`,
  });
  return [
    part('xl/styles.xml', { styleSheet }),
    part('xl/workbook.xml', {
      workbook: {
        '@xmlns': SPREADSHEET_NAMESPACE,
        '@xmlns:r': RELATIONSHIPS,
        bookViews: { workbookView: '' },
        sheets: { sheet },
      },
    }),
    relationships('xl/_rels/workbook.xml.rels', [
      ...numbers.map((number): [string, string] => ['worksheet', sheetPath(number).replace('xl/', '')]),
      ['styles', 'styles.xml'],
    ]),
    relationships('_rels/.rels', [['officeDocument', 'xl/workbook.xml']]),
    part('[Content_Types].xml', {
      Types: {
        '@xmlns': `${OPEN_XML}/package/2006/content-types`,
        Default: [
          { '@Extension': 'rels', '@ContentType': 'application/vnd.openxmlformats-package.relationships+xml' },
          { '@Extension': 'xml', '@ContentType': 'application/xml' },
        ],
        Override: [
          typed('xl/workbook.xml', 'sheet.main'),
          typed('xl/styles.xml', 'styles'),
          ...numbers.map((number) => typed(sheetPath(number), 'worksheet')),
        ],
      },
    }),
  ];
}
