// What operations keep true and no constraint does, checked once all rows are in.

import { type SQL, sql } from 'drizzle-orm';
import { productLimits } from '@/lib/engine/catalog/product-input';
import { previewTemplate } from '@/lib/engine/mail/template-editing';
import { shelfOf } from '@/lib/engine/orders/template-shelf';
import { SHIPPED_CLASSES } from '@/lib/engine/tax/classes';
import { labelOf } from '@/lib/engine/transfer/archive/choose-kinds';
import { incoming, type Landing } from '@/lib/engine/transfer/archive/landing';
import { xmlFile } from '@/lib/engine/transfer/archive/layout';
import { sectionNamed } from '@/lib/engine/transfer/archive/sections';
import type { ErrorKey } from '@/lib/engine/transfer/findings';
import { isAnyOf } from '@/lib/platform/db/columns';
import { readerOf } from '@/lib/platform/i18n/messages';
import { isProblem } from '@/lib/platform/operations/problem';

const isWritten = sql`given.fate in ('created', 'changed')`;

const namesAnothersVariant = (table: string, column: string): [ErrorKey, string, SQL] => [
  'archiveMismatch',
  table,
  sql`select line, ${table}::text as name from ${incoming({ name: table })} given
    join variants on variants.id = given.${sql.identifier(column)}
    where ${isWritten} and variants.product_id <> given.product_id`,
];

/** Each selects the `line` and the `name` of what is at fault. */
const faults: [key: ErrorKey, section: string, query: SQL][] = [
  [
    'archiveCategoryLoop',
    'categories',
    sql`with recursive reached as (select id from categories where parent_id is null
        union select child.id from categories child join reached on child.parent_id = reached.id)
      select line, slug as name from incoming_categories given
      where ${isWritten} and not exists (select from reached where id = given.id)`,
  ],
  [
    'archiveVariants',
    'products',
    sql`select given.line, given.slug as name from incoming_products given join products using (id)
      left join variants on variants.product_id = given.id where given.fate is not null group by 1, 2
      having count(variants.id) not between 1 and ${productLimits.variants}
        or bool_or(jsonb_array_length(option_values) <> jsonb_array_length(products.option_names))`,
  ],
  [
    'archiveBundle',
    'bundle_parts',
    sql`select 1 as line, slug as name from variants join products on products.id = variants.product_id
      where exists (select from incoming_variants where fate is not null)
        and (is_bundle <> (variants.id in (select bundle_id from bundle_parts))
          or is_bundle and variants.id in (select part_id from bundle_parts))`,
  ],
  namesAnothersVariant('bundle_parts', 'bundle_id'),
  ...['product_files', 'listing_prices', 'specials', 'gift_ties'].map((table) =>
    namesAnothersVariant(table, 'variant_id'),
  ),
  [
    'archiveMismatch',
    'orders',
    sql`select line, 'orders' as name from incoming_orders given
      where ${isWritten} and given.stage <> (select stage from order_statuses where code = given.status)`,
  ],
  [
    'archiveCardLedger',
    'gift_cards',
    sql`select given.line, ending as name from incoming_gift_cards given
      left join (select card_id, sum(change) as total from incoming_gift_card_entries group by 1) ledger on card_id = given.id
      where ${isWritten} and balance <> coalesce(total, 0)`,
  ],
];

export async function checkStore(landing: Landing): Promise<void> {
  const { db, run, kinds } = landing;
  for (const [key, section, query] of faults) {
    const { kind } = sectionNamed(section);
    if (!kinds.includes(kind)) continue;
    const found = await db.execute<{ line: number; name: string }>(sql`select * from (${query}) faults limit 10`);
    for (const { line, name } of found) run.findings.refuse(line, key, { file: xmlFile(kind), name });
  }
  if (!kinds.includes('tax')) await checkTaxClasses(landing);
  if (kinds.includes('mailTemplates')) await checkTemplates(landing);
}

/** A class is named by its code, and one that is missing would be taxed at nothing. */
async function checkTaxClasses({ db, run }: Landing): Promise<void> {
  for (const section of ['products', 'methods'].map(sectionNamed)) {
    const [first] = await db.execute<{ line: number; count: number }>(sql`
      select min(line) as line, count(*)::int from ${incoming(section)} given
      where ${isWritten} and not ${isAnyOf(sql`tax_class`, SHIPPED_CLASSES)}
        and not exists (select from tax_classes where code = tax_class) having count(*) > 0`);
    const labels = { kind: labelOf(run, section.kind), needed: labelOf(run, 'tax') };
    if (first) run.findings.refuse(first.line, 'archiveNeeds', { ...labels, count: first.count });
  }
}

/** As in the editor, a template must render its own preview. One for a status or a group that is not here is left out. */
async function checkTemplates({ db, run, context }: Landing): Promise<void> {
  const shelf = await shelfOf(context);
  const codes = shelf.slots.map(({ code }) => code);
  await db.execute(sql`
    with strays as (update incoming_mail_templates set fate = 'skipped'
      where fate in ('created', 'changed') and not ${isAnyOf(sql`code`, codes)} returning code, language)
    delete from mail_templates where (code, language) in (select * from strays)`);
  const templates = await db.execute<{ line: number; code: string; language: string; subject: string; body: string }>(
    sql`select line, code, language, subject, body from incoming_mail_templates given where ${isWritten}`,
  );
  for (const { line, ...template } of templates) {
    try {
      await previewTemplate(shelf, template);
    } catch (error) {
      const [fault] = isProblem(error) ? error.describeFields(readerOf(context).t) : [];
      if (!fault) throw error;
      const field = `${template.code}.${fault.field}`;
      return run.findings.refuse(line, 'archiveValue', { file: xmlFile('mailTemplates'), ...fault, field });
    }
  }
}
