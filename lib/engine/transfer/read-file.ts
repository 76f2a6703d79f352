import { readFile } from 'node:fs/promises';
import { withZip } from '@/lib/platform/files/zip';
import { readCsv } from './files/csv';
import { decodeText } from './files/decode';
import { unpack } from './files/unpack';
import { Refusal } from './findings';
import type { TableFormat } from './formats/format';
import { tableFormats, textFormats, zipFormats } from './formats/formats';
import type { ImportRun } from './import-run';
import { importLimits } from './limits';
import { type Progress, partOf } from './progress';

/** Recognises a file by its content, and has its format read it. */
export async function importFile(path: string, run: ImportRun, progress: Progress): Promise<void> {
  const { findings } = run;
  const bytes = await unpack(await readFile(path));
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04' && zipFormats.length > 0) {
    const limits = { files: importLimits.filesInZip, unpackedBytes: importLimits.unpackedMegabytes * 1024 * 1024 };
    return withZip(path, limits, (zip) => {
      const format = zipFormats.find((each) => each.recognises(zip));
      if (!format) throw new Refusal('packed');
      findings.format = format.code;
      return format.read(zip, run, progress);
    });
  }

  const text = decodeText(bytes, findings);
  const start = text.slice(0, 64 * 1024);
  const textFormat = textFormats.find((each) => each.recognises(start));
  if (textFormat) {
    findings.format = textFormat.code;
    async function* chunks(): AsyncIterable<string> {
      yield text;
    }
    return textFormat.read({ start, chunks }, run, progress);
  }

  const formatOf = (header: string[]): TableFormat | undefined => tableFormats.find((each) => each.isHeader(header));
  const table = await readCsv(text, (cells) => !!formatOf(cells), findings, partOf(progress, 0, 0.15));
  const format = formatOf(table.header.cells);
  if (!format) throw new Refusal('noHeader');
  findings.format = format.code;
  await format.read(table, run, partOf(progress, 0.15, 1));
}
