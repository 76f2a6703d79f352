import { eq } from 'drizzle-orm';
import { segmentUsesAsked } from '@/lib/engine/segments/uses';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { promotionSegments, promotions } from './schema';

export const promotionsOfSegment = segmentUsesAsked.listener(async ({ db, language }, { segmentId, uses }) => {
  const rows = await db
    .select({ id: promotions.id, name: promotions.name })
    .from(promotionSegments)
    .innerJoin(promotions, eq(promotions.id, promotionSegments.promotionId))
    .where(eq(promotionSegments.segmentId, segmentId))
    .orderBy(promotions.createdAt);
  for (const { id, name } of rows) uses.push({ kind: 'promotion', id, name: inLanguage(name, language) });
});
