// Rows that do more than their kind's rights allow, at once or at the next step of their order.

import { type SQL, sql } from 'drizzle-orm';
import { labelOf } from '@/lib/engine/transfer/archive/choose-kinds';
import { exists, incoming, type Landing } from '@/lib/engine/transfer/archive/landing';
import { sectionNamed } from '@/lib/engine/transfer/archive/sections';
import type { RoleAccess } from '@/lib/platform/operations/access';
import { definitionTables } from './field-checks';

const holdsStock = sql`took_stock or parts @> '[{"tookStock": true}]'`;

type FurtherRight = [what: string, section: string, where: SQL, needs: RoleAccess];

const furtherRights = ({ store }: Landing): FurtherRight[] => [
  [
    'exemption',
    'group_terms',
    sql`is_tax_exempt <> coalesce((was ->> 'is_tax_exempt')::boolean, false)`,
    { panel: 'tax', right: 'edit' },
  ],
  ...definitionTables.map((table): FurtherRight => ['fields', table, sql`true`, { panel: 'fields', right: 'edit' }]),
  // Cancelling the order would pay the amount onto the card.
  ['card', 'payments', sql`gift_card_id is not null`, { panel: 'gifts', right: 'edit' }],
  // The order's next follow-up would send it to the gateway.
  ['refund', 'refunds', sql`status = 'pending'`, { privilege: 'refund' }],
  // Cancelling or returning would put it back.
  ['stock', 'order_lines', holdsStock, { panel: 'stock', right: 'edit' }],
  [
    'stock',
    'order_lines',
    sql`${store.sharesProducts}::boolean and (${holdsStock})`,
    { privilege: 'editSharedProducts' },
  ],
];

export async function guardFurtherRights(landing: Landing): Promise<void> {
  const { db, run } = landing;
  const refused = new Set<string>();
  for (const [what, name, where, needs] of furtherRights(landing)) {
    if (run.may(needs) || refused.has(what)) continue;
    const section = sectionNamed(name);
    const rows = sql`select from ${incoming(section)} where fate in ('created', 'changed') and (${where})`;
    if (!(await exists(db, rows))) continue;
    refused.add(what);
    run.findings.refuse(1, 'archiveFurtherRights', { kind: labelOf(run, section.kind), what });
  }
}
