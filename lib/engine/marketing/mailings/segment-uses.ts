import { and, eq } from 'drizzle-orm';
import { segmentUsesAsked } from '@/lib/engine/segments/uses';
import { mailings, mailingTargets } from './schema';

/** One that has started has its recipients already, and needs the segment no more. */
export const draftsOfSegment = segmentUsesAsked.listener(async ({ db }, { segmentId, uses }) => {
  const drafts = await db
    .select({ id: mailings.id, name: mailings.subject })
    .from(mailingTargets)
    .innerJoin(mailings, eq(mailings.id, mailingTargets.mailingId))
    .where(and(eq(mailingTargets.segmentId, segmentId), eq(mailings.status, 'draft')))
    .orderBy(mailings.createdAt);
  for (const draft of drafts) uses.push({ kind: 'mailing', ...draft });
});
