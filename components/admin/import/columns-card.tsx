import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { SelectField } from '@/components/ui/fields';
import { labelOf, unnumbered } from '@/lib/engine/transfer/labels';
import type { ImportReport } from '@/lib/engine/transfer/report';

const PLAIN_FORMATS = { products: 'spreadsheet', customers: 'spreadsheet-customers' };

/** What each column was taken for. In a plain spreadsheet that is still to be imported, it can be corrected. */
export async function ColumnsCard({ report, isOpen }: { report: ImportReport; isOpen: boolean }): Promise<ReactNode> {
  const { format, choosableFields } = report;
  if (!format || report.columns.length === 0) return null;
  const { t, language } = await currentView();
  const isEditable = isOpen && choosableFields.length > 0;
  const plainKinds = Object.entries(PLAIN_FORMATS).map(([value, code]) => ({
    value,
    code,
    label: labelOf(t, 'formats', code),
  }));
  const holds = plainKinds.find(({ code }) => code === format)?.value;
  const unused = t('import.columns.unused');
  const choices = choosableFields
    .map((value) => ({ value, label: labelOf(t, 'fields', value) }))
    .sort((a, b) => a.label.localeCompare(b.label, language));
  const columns = report.columns
    .map((column, place) => ({ ...column, place }))
    .filter(({ examples }) => isEditable || examples.length > 0);

  const table = (
    <table aria-label={t('import.columns.title')} className="w-full table-fixed">
      <thead className="border-line border-t bg-surface text-muted text-xs">
        <tr className="*:px-4 *:py-2 *:text-start *:font-medium sm:*:px-5">
          <th className="sm:w-3/5">{t('import.columns.column')}</th>
          <th>{t('import.columns.field')}</th>
        </tr>
      </thead>
      <tbody>
        {columns.map(({ column, field, examples, place }) => (
          <tr key={place} className="border-line border-t *:px-4 *:py-2 sm:*:px-5">
            <td>
              <span className="wrap-anywhere block font-medium">{column}</span>
              <span className="block truncate text-muted text-xs">{examples.join(' · ')}</span>
            </td>
            <td className={field || isEditable ? undefined : 'text-muted'}>
              {isEditable ? (
                <SelectField
                  hideLabel
                  name="columns"
                  label={t('import.columns.fieldOf', { column })}
                  defaultValue={field && !choosableFields.includes(field) ? unnumbered(field) : (field ?? '')}
                  choices={[{ value: '', label: unused }, ...choices]}
                />
              ) : (
                (field && labelOf(t, 'fields', field)) || unused
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );

  return (
    <Card title={t('import.columns.title')} description={isEditable ? t('import.columns.help') : undefined} flush>
      {isOpen && (
        <div className="px-4 pb-4 sm:max-w-sm sm:px-5">
          <input type="hidden" name="columnsOf" value={holds ?? ''} />
          <SelectField
            name="holds"
            label={t('import.columns.readAs')}
            defaultValue={holds}
            choices={holds ? plainKinds : [{ value: '', label: labelOf(t, 'formats', format) }, ...plainKinds]}
          />
        </div>
      )}
      {isEditable ? (
        table
      ) : (
        <details>
          <summary className="cursor-pointer border-line border-t px-4 py-3 font-medium -outline-offset-2 hover:bg-surface sm:px-5">
            {t('import.columns.used', { used: columns.filter(({ field }) => field).length, count: columns.length })}
          </summary>
          {table}
        </details>
      )}
    </Card>
  );
}
