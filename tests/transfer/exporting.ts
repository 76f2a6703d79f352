import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { readXlsx } from 'hucre/xlsx';

export const download = (client, kind, query = '') => client.get(`/admin/exports/${kind}?${query}`);

/** A CSV's rows, each by its headings. */
export const recordsOf = (file) => parse(file, { bom: true, columns: true });

export const exported = async (client, kind, query = '') => recordsOf(await download(client, kind, query));

export const csvOfRecords = (records) => stringify(records, { header: true });

/** Each sheet's rows, as a reader that is not ours finds them. */
export const sheetsOf = async (file) => (await readXlsx(file)).sheets.map(({ rows }) => rows);

/** The samples of what an import creates or changes, or else its counts of them. */
export const changesIn = ({ samples, counts }) =>
  samples.length > 0 ? samples : counts.filter(({ created, changed, skipped }) => created + changed + skipped > 0);
