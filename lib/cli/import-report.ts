import { labelOf } from '@/lib/engine/transfer/labels';
import { type Finding, type ImportReport, outcomes } from '@/lib/engine/transfer/report';
import { showsRow } from '@/lib/engine/transfer/shown-row';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { flagOf } from './output';

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];

/** What the import screen shows, for a terminal. */
export function reportLines(report: ImportReport, status: 'done' | 'failed'): string[] {
  const t = translatorFor('en');
  const { format, dryRun, columns, counts, samples, questions, offeredKinds } = report;
  const isPreview = dryRun || status === 'failed';
  const mapping = columns.flatMap(({ column, field }) => (field ? `${column} → ${field}` : []));
  const examples = samples.map(({ row, label, outcome, changes }) => {
    const fields = changes.map(
      ({ field, from, to }) => `${labelOf(t, 'fields', field)} ${from === undefined ? '' : `${from} → `}${to}`,
    );
    return `${showsRow(format, row) ? `row ${row}, ` : ''}${outcome === 'created' ? 'new' : 'changed'}: ${[label, ...fields].join('; ')}`;
  });
  const figures = counts.map((count) => {
    const parts = outcomes.flatMap((outcome) => (count[outcome] ? `${count[outcome]} ${outcome}` : []));
    return `${labelOf(t, 'kinds', count.kind)}: ${parts.join(', ')}`;
  });
  const choices = [
    ...questions.map((question) => `${flagOf(question)}: ${t(`import.questions.${question}.label`)}`),
    ...(report.maySkipRows && status === 'failed' ? [`--skip-bad-rows: ${t('import.choices.skip')}`] : []),
    ...(offeredKinds.length > 0 ? [`--kinds: any of ${offeredKinds.join(',')}`] : []),
    ...(report.choosableFields.length > 0 ? [`--columns: for each, one of ${report.choosableFields.join(',')}`] : []),
  ];
  return [
    `Format: ${format ? labelOf(t, 'formats', format) : 'not recognised'}`,
    ...section('Columns', isPreview ? mapping : []),
    ...section('Samples', dryRun ? examples : []),
    ...section('Warnings', findingLines(format, report.warnings, report.warningCount)),
    ...section(status === 'done' ? 'Skipped rows' : 'Errors', findingLines(format, report.errors, report.errorCount)),
    ...section('Options for this file', isPreview ? choices : []),
    ...section(dryRun ? 'A dry run changes nothing. An import would give' : 'Imported', figures),
  ];
}

function findingLines(format: string | null, findings: Finding[], total: number): string[] {
  const lines = findings.map(({ row, message }) => (showsRow(format, row) ? `row ${row}: ${message}` : message));
  return total > findings.length ? [...lines, `and ${total - findings.length} more`] : lines;
}
