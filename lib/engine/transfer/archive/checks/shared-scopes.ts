import { type SQL, sql } from 'drizzle-orm';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import { labelOf } from '@/lib/engine/transfer/archive/choose-kinds';
import { chosenSections, exists, incoming, type Landing } from '@/lib/engine/transfer/archive/landing';
import { type Section, sections } from '@/lib/engine/transfer/archive/sections';
import type { Privilege } from '@/lib/platform/operations/access';
import { definitionTables } from './field-checks';

const rowsWhere = (section: Section, condition: SQL): SQL => sql`select from ${incoming(section)} where ${condition}`;

/** The privilege that this section's writes take, if they reach a sibling. */
async function privilegeFor({ db, store }: Landing, section: Section): Promise<Privilege | false> {
  const { name, kind, shape, rule } = section;
  const isChanged = sql`fate = 'changed'`;
  if (definitionTables.includes(name)) {
    const isShared = shape.scope === 'pool' ? store.sharesCustomers : shape.scope === 'catalog' && store.sharesProducts;
    return isShared && (await exists(db, rowsWhere(section, sql`fate <> 'unchanged'`))) && 'editSharedFields';
  }
  if (shape.scope === 'pool' && store.sharesCustomers) {
    if (kind === 'tax') return (await exists(db, rowsWhere(section, sql`fate <> 'unchanged'`))) && 'editSharedTax';
    const regroups = sql`fate <> 'unchanged' and group_id is distinct from (was ->> 'group_id')::uuid`;
    const condition = { customer_groups: isChanged, customers: regroups }[name];
    return condition !== undefined && (await exists(db, rowsWhere(section, condition))) && 'editSharedGroups';
  }
  if (shape.scope !== 'catalog' || !store.sharesProducts) return false;

  const isPart = rule.partOf !== undefined || rule.isWrittenApart;
  const changed = isPart
    ? sql`select distinct id from incoming_touches where section = ${name}`
    : sql`select id from ${incoming(section)} where ${isChanged}`;
  // A manufacturer, a tag or an attribute can show on any product.
  const showsAnywhere = sql`select from (${changed}) changed join incoming_ids on local_id = changed.id
    where not is_new and not exists (select from products where id = changed.id)`;
  if (await exists(db, showsAnywhere)) return 'editSharedProducts';
  const ids = (await db.execute<{ id: string }>(changed)).map(({ id }) => id);
  return (await siblingsReached(db, ids)).size > 0 && 'editSharedProducts';
}

/** Judged by what has been written, so an archive that changes nothing shared needs no privilege. */
export async function guardSharedScopes(landing: Landing): Promise<void> {
  const { run } = landing;
  const refused = new Set<string>();
  for (const section of chosenSections(landing, sections)) {
    if (refused.has(section.kind) || run.starter.isSuperUser) continue;
    const privilege = await privilegeFor(landing, section);
    if (!privilege || run.may({ privilege })) continue;
    refused.add(section.kind);
    run.findings.refuse(1, 'archiveShared', { kind: labelOf(run, section.kind), privilege });
  }
}
