import { z } from 'zod';
import { reviewModes, reviewSettings } from '@/lib/engine/catalog/reviews/schema';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';

const settings = z.object({ mode: z.enum(reviewModes).describe('`instant` publishes a review without moderation') });
export type ReviewSettings = z.output<typeof settings>;

export async function readReviewSettings({ db }: StoreContext): Promise<ReviewSettings> {
  const [row] = await db.select({ mode: reviewSettings.mode }).from(reviewSettings);
  return row ?? { mode: 'moderated' };
}

export const getReviewSettings = defineOperation({
  name: 'getReviewSettings',
  summary: 'Read whether this store takes reviews, and moderates them',
  route: 'GET /admin/review-settings',
  access: { panel: 'settings', right: 'read' },
  input: z.object({}),
  output: settings,
  run: readReviewSettings,
});

export const updateReviewSettings = defineOperation({
  name: 'updateReviewSettings',
  summary: 'Turn reviews off, moderate them, or publish them at once',
  route: 'PATCH /admin/review-settings',
  access: { panel: 'settings', right: 'edit' },
  input: settings,
  output: settings,
  before: readReviewSettings,
  async run({ db, store, invalidate }, chosen) {
    await db.insert(reviewSettings).values(chosen).onConflictDoUpdate({ target: reviewSettings.storeId, set: chosen });
    invalidate(`store:${store.id}`);
    return chosen;
  },
});
