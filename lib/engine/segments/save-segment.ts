import { randomUUID } from 'node:crypto';
import { and, eq, ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { checkExpression, expressionInput } from './expression-input';
import { readSegment, segmentView } from './read-segments';
import { segments, segmentTargets } from './schema';
import { readUses } from './uses';

const segmentFields = z.object({ name: requiredText(100), expression: expressionInput });

/** Staff pick a segment by its name alone. */
async function requireFreeName(db: Db, id: string, name: string): Promise<void> {
  if (await db.$count(segments, and(sql`lower(name) = lower(${name})`, ne(segments.id, id))))
    throw new Problem('taken', { field: 'name', values: { value: name } });
}

async function writeExpression(
  context: StoreContext,
  id: string,
  given: z.output<typeof expressionInput>,
): Promise<void> {
  const { db } = context;
  const { expression, targets } = await checkExpression(context, given);
  await db.update(segments).set({ expression }).where(eq(segments.id, id));
  await db.delete(segmentTargets).where(eq(segmentTargets.segmentId, id));
  if (targets.length > 0)
    await db.insert(segmentTargets).values(targets.map((target, slot) => ({ ...target, slot, segmentId: id })));
}

export const createSegment = defineOperation({
  name: 'createSegment',
  summary: 'Add a segment',
  route: 'POST /admin/segments',
  status: 201,
  access: { panel: 'segments', right: 'insert' },
  input: segmentFields,
  output: segmentView,
  async run(context, { name, expression }) {
    const id = randomUUID();
    await requireFreeName(context.db, id, name);
    await context.db.insert(segments).values({ id, name });
    await writeExpression(context, id, expression);
    return readSegment(context, { id });
  },
});

export const updateSegment = defineOperation({
  name: 'updateSegment',
  summary: 'Rename a segment, or replace its expression',
  route: 'PATCH /admin/segments/{id}',
  access: { panel: 'segments', right: 'edit' },
  input: segmentFields.partial().extend({ id }),
  output: segmentView,
  before: readSegment,
  async run(context, { id, name, expression }) {
    const { db } = context;
    const change = { name: name ?? segments.name };
    found((await db.update(segments).set(change).where(eq(segments.id, id)).returning())[0]);
    if (name) await requireFreeName(db, id, name);
    if (expression) await writeExpression(context, id, expression);
    // Cached pages hold the banners that a new guest gets.
    context.invalidate(`store:${context.store.id}`);
    return readSegment(context, { id });
  },
});

export const deleteSegment = defineOperation({
  name: 'deleteSegment',
  summary: 'Delete a segment that no promotion, banner or mailing uses',
  route: 'DELETE /admin/segments/{id}',
  access: { panel: 'segments', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readSegment,
  async run(context, { id }) {
    const { db } = context;
    found((await db.select().from(segments).where(eq(segments.id, id)).for('update'))[0]);
    const uses = await readUses(context, id);
    if (uses.length > 0) {
      const { t, language } = readerOf(context);
      const names = uses.map(({ kind, name }) => t(`admin.segments.usedBy.${kind}`, { name }));
      const values = { uses: new Intl.ListFormat(language).format(names) };
      throw new Problem('in_use', { reason: 'refusals.segmentInUse', values, details: { uses } });
    }
    await db.delete(segments).where(eq(segments.id, id));
    return {};
  },
});
