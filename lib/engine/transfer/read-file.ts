import { stat } from 'node:fs/promises';
import { withZip, type Zip, ZipFault } from '@/lib/platform/files/zip';
import { bytesAt } from './files/bytes';
import { holdsSecrets } from './files/columns';
import { readCsv } from './files/csv';
import { openText, roughly } from './files/encoding';
import { kindOf, refuseOtherText, refuseOtherZip } from './files/kinds';
import type { Table } from './files/table';
import { START_LENGTH } from './files/text-file';
import { gunzip, unzipDataFile } from './files/unpack';
import { isWorkbook } from './files/workbook/parts';
import { readWorkbook } from './files/workbook/workbook';
import { Refusal } from './findings';
import type { TableFormat } from './formats/format';
import { tableFormats, textFormats, unknownTable, zipFormats } from './formats/formats';
import type { ImportRun } from './import-run';
import { importLimits, MEGABYTE, zipLimits } from './limits';
import { picturesIn } from './pictures/picture-source';
import { type Progress, partOf } from './progress';

/** A gzipped file in a zip, say, which a browser has gzipped again. */
const MOST_WRAPPINGS = 3;
/** The part of the progress bar that reading a table's rows takes. */
const READING = 0.1;
/** And not a picture's name, such as `mug@2x.png`. */
const EMAIL_SHAPED = /^[^\s@/]+@(?!\dx\.)[^\s@/]+$/;

const zipRefusals: Record<ZipFault['reason'], () => Refusal> = {
  damaged: () => new Refusal('damagedZip'),
  encrypted: () => new Refusal('passwordProtected'),
  tooLarge: () => new Refusal('unpacksTooLarge', { megabytes: importLimits.unpackedMegabytes }),
  tooManyFiles: () => new Refusal('tooManyFiles', { maximum: importLimits.filesInZip }),
};

/** Recognises a file by its content, and has its format read it. */
export async function importFile(path: string, run: ImportRun, progress: Progress): Promise<void> {
  try {
    await importContent(path, 0, run, progress);
  } catch (error) {
    throw error instanceof ZipFault ? zipRefusals[error.reason]() : error;
  }
}

async function importContent(path: string, wrappings: number, run: ImportRun, progress: Progress): Promise<void> {
  if (wrappings > MOST_WRAPPINGS) throw new Refusal('packed');
  const first = await bytesAt(path, 0, START_LENGTH);
  const kind = await kindOf(path, first);
  if (kind === 'text') return importText(path, first, run, progress);
  if (kind === 'gzip') return importContent(await gunzip(path, run), wrappings + 1, run, progress);
  return withZip(path, zipLimits, (zip) => importZip(zip, wrappings, run, progress));
}

async function importZip(zip: Zip, wrappings: number, run: ImportRun, progress: Progress): Promise<void> {
  if (isWorkbook(zip)) {
    return importTable(await readWorkbook(zip, isKnown, run, partOf(progress, 0, READING)), run, progress);
  }
  refuseOtherZip(zip);
  // Pictures are unpacked later, from the upload itself.
  if (wrappings > 0) throw new Refusal('packed');
  const format = zipFormats.find((each) => each.recognises(zip));
  if (format) {
    run.findings.format = format.code;
    return format.read(zip, run, progress);
  }
  const path = await unzipDataFile(zip, run);
  if (zip.size > 1) run.pictures = picturesIn(zip);
  return importContent(path, wrappings + 1, run, progress);
}

async function importText(path: string, first: Buffer, run: ImportRun, progress: Progress): Promise<void> {
  const { megabytes } = importLimits;
  if ((await stat(path)).size > megabytes * MEGABYTE) throw new Refusal('fileTooLarge', { megabytes });
  const start = roughly(first);
  const format = textFormats.find((each) => each.recognises(start));
  if (format) {
    run.findings.format = format.code;
    return format.read(await openText(path, first, 'dump', run), run, progress);
  }
  refuseOtherText(start);
  const file = await openText(path, first, 'text', run);
  return importTable(await readCsv(file, isKnown, run, partOf(progress, 0, READING)), run, progress);
}

const formatOf = (table: Table): TableFormat | undefined =>
  tableFormats.find((each) => each.recognises?.(table) ?? each.isHeader(table.header.cells));
const isKnown = (cells: string[]): boolean => tableFormats.some((each) => each.isHeader(cells));

function importTable(table: Table, run: ImportRun, progress: Progress): Promise<void> {
  const { holds, columns } = run.options;
  const format = (holds || columns ? undefined : formatOf(table)) ?? unknownTable;
  run.findings.format = format.code;
  run.findings.isPersonal = table.profiles.some(({ values }) => values.some((value) => EMAIL_SHAPED.test(value)));
  run.deletesUpload = table.profiles.some((_profile, place) => holdsSecrets(table, place));
  return format.read(table, run, partOf(progress, READING, 1));
}
