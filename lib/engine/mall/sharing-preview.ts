import { getTableName, sql } from 'drizzle-orm';
import { z } from 'zod';
import { idsOf, type MovePlan } from '@/lib/engine/mall/copying/plan-move';
import { previewedRows } from '@/lib/engine/mall/copying/treatment';
import type { StoreEntry } from '@/lib/engine/tenancy/read-store';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { storeLabel } from '@/lib/platform/operations/fields';

const MOST_EXAMPLES = 50;

const examples = z.object({ count: z.int(), examples: z.array(z.string()) });

const movePreview = z.object({
  joins: storeLabel.nullable().describe('Null when the store leaves for a scope of its own'),
  leavesSiblings: z.boolean(),
  rows: z.array(
    z.object({
      kind: z.enum(previewedRows),
      copied: z.int(),
      merged: examples,
      dropped: examples,
      renamed: z.object({ count: z.int(), examples: z.array(z.object({ from: z.string(), to: z.string() })) }),
    }),
  ),
});

export const sharingPreview = z.object({
  customers: movePreview.nullable().describe('Null when nothing changes'),
  products: movePreview.nullable(),
});

export type MovePreview = z.output<typeof movePreview>;
export type SharingPreview = z.output<typeof sharingPreview>;

const some = <T>(all: T[]): { count: number; examples: T[] } => ({
  count: all.length,
  examples: all.slice(0, MOST_EXAMPLES),
});

export async function previewOf(db: Db, plan: MovePlan, sibling: StoreEntry | undefined): Promise<MovePreview> {
  const rows: MovePreview['rows'] = [];
  for (const { treatment, move, isCopied, merged, renamed, dropped } of plan.tables) {
    if (!move.preview) continue;
    const counted = await db.execute<{ copied: number }>(sql`
      with ${idsOf(plan)} select count(*)::int as copied from ${sql.identifier(getTableName(treatment.table))} mine where ${isCopied}`);
    rows.push({
      kind: move.preview.as,
      copied: onlyRow(counted).copied,
      merged: some(merged.map(({ label }) => label)),
      dropped: some(dropped),
      renamed: some(renamed.map(({ from, to }) => ({ from, to }))),
    });
  }
  rows.sort((a, b) => previewedRows.indexOf(a.kind) - previewedRows.indexOf(b.kind));
  return { joins: sibling ? { slug: sibling.slug, name: sibling.name } : null, leavesSiblings: !plan.isAlone, rows };
}
