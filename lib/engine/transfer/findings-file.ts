import { randomUUID } from 'node:crypto';
import { csvFile } from '@/lib/platform/files/csv';
import type { FileDownload } from '@/lib/platform/files/download';
import { loadFile, saveFile } from '@/lib/platform/files/storage';
import type { Translator } from '@/lib/platform/i18n/messages';
import { found } from '@/lib/platform/operations/problem';
import type { Findings } from './findings';
import { importLimits } from './limits';
import type { Finding } from './report';
import { showsRow } from './shown-row';
import { uploadKey } from './uploads';

/** Keeps the findings that are too many for a report, for as long as uploads are kept. Null where they all fit. */
export async function keepFindings(findings: Findings, t: Translator): Promise<string | null> {
  const { errors, warnings } = findings.inWords(t, importLimits.keptFindings);
  if (Math.max(errors.length, warnings.length) <= importLimits.listedFindings) return null;
  const rowsOf = (kind: 'error' | 'warning', list: Finding[]): (string | number)[][] =>
    list.map(({ row, message }) => [showsRow(findings.format, row) ? row : '', t(`import.job.${kind}`), message]);
  const headings = [t('import.job.row'), t('import.job.kind'), t('import.job.message')];
  const id = randomUUID();
  await saveFile(
    uploadKey(id),
    csvFile('findings', [headings, ...rowsOf('error', errors), ...rowsOf('warning', warnings)]).content,
  );
  return id;
}

export async function loadFindings(id: string): Promise<FileDownload> {
  return { ...csvFile('import-report', []), content: found(await loadFile(uploadKey(id))) };
}
