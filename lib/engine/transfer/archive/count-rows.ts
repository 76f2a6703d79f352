import { type SQL, sql } from 'drizzle-orm';
import type { Outcome } from '@/lib/engine/transfer/report';
import type { FieldChange, Kind } from '@/lib/engine/transfer/tally';
import { columnInLanguage, isAnyOf } from '@/lib/platform/db/columns';
import { readerOf } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { Values } from './checks/row-checks';
import { chosenSections, given, hasRows, incoming, type Landing } from './landing';
import { type Section, sections } from './sections';

const SAMPLES = 5;
const LABEL_COLUMNS = ['number', 'email', 'name', 'title', 'subject', 'code', 'slug'];
const SHOWN = { slug: 'slug', sku: 'sku', price: 'price', list_price: 'listPrice', stock: 'stock' } as const;

function countedAs({ kind, rule }: Section): Kind | null {
  if (rule.countsAs !== undefined) return rule.countsAs;
  return rule.partOf ? null : kind;
}

/** What a person calls a row, if anything. */
function labelOf({ store }: Landing, { name, fields }: Section): SQL | undefined {
  const productName = (id: SQL): SQL =>
    sql`(select ${columnInLanguage(sql`products.name`, store.language)} from products where products.id = ${id})`;
  if (name === 'stock_levels') return productName(sql`(select product_id from variants where id = given.id)`);
  if (fields.some((field) => field.name === 'product_id')) return productName(given('product_id'));
  const [field] = LABEL_COLUMNS.flatMap((column) => fields.filter((other) => other.name === column));
  return field && (field.type === 'jsonb' ? columnInLanguage(given(field.name), store.language) : given(field.name));
}

function changesIn({ context, store }: Landing, row: Values, was: Values | null): FieldChange[] {
  return Object.entries(SHOWN).flatMap(([column, field]) => {
    const written = (value: unknown): string =>
      typeof value === 'number' && column.endsWith('price')
        ? formatMoney(value, store.currency, readerOf(context).language)
        : String(value ?? '');
    // A variant's own stock is taken only when it is new.
    if (!(column in row) || (was && column === 'stock' && 'sku' in row)) return [];
    const [from, to] = [was ? written(was[column]) : undefined, written(row[column])];
    return (from ?? '') === to ? [] : { field, from, to };
  });
}

export async function countRows(landing: Landing): Promise<void> {
  const { db, run } = landing;
  for (const section of chosenSections(landing, sections)) {
    const kind = countedAs(section);
    if (!kind || !hasRows(landing, section)) continue;
    const rows = sql`${incoming(section)} given`;
    if (section.ownsIds) {
      const parts = sections.filter((other) => other.kind === section.kind).map(({ name }) => name);
      await db.execute(sql`update ${rows} set fate = 'changed', was = to_jsonb(given) where fate = 'unchanged'
        and id in (select id from incoming_touches where ${isAnyOf(sql`section`, parts)})`);
    }
    const counts = await db.execute<{ fate: Outcome; count: number }>(
      sql`select fate, count(*)::int from ${rows} group by 1`,
    );
    for (const { fate, count } of counts) {
      const shown = fate === 'created' || fate === 'changed' ? await showSamples(landing, section, kind, fate) : 0;
      run.tally.count(kind, fate, count - shown);
    }
  }
}

async function showSamples(
  landing: Landing,
  section: Section,
  kind: Kind,
  fate: 'created' | 'changed',
): Promise<number> {
  const label = labelOf(landing, section);
  if (!label) return 0;
  const first = await landing.db.execute<{ line: number; label: string | null; row: Values; was: Values | null }>(sql`
    select line, ${label} as label, to_jsonb(given) as row, case when fate = 'changed' then was end as was
    from (select * from ${incoming(section)} where fate = ${fate} order by line limit ${SAMPLES}) given`);
  const samples = first.filter(({ label }) => label);
  for (const { line, label, row, was } of samples)
    landing.run.tally.show(kind, fate, () => ({
      row: line,
      label: label ?? '',
      changes: changesIn(landing, row, was),
    }));
  return samples.length;
}
