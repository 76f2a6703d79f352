import { analyticsSettings, formerSlugs, oldIds, seoTemplates } from '@/lib/engine/content/seo/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const seoTreatments: Treatment[] = [
  { table: seoTemplates, clone: 'copy', sharing: 'stays', export: 'include' },
  // Nobody has links to a clone yet.
  { table: formerSlugs, clone: 'skip', sharing: 'stays', export: 'include' },
  // A clone of a trial store must know its products when the old shop is imported again.
  { table: oldIds, clone: 'copy', duplicate: 'skip', sharing: 'follows', isMereNote: true, export: 'include' },
  // A clone's visits are not its source's, and an archive must not be a way to bring a script in.
  { table: analyticsSettings, clone: 'skip', sharing: 'stays', export: 'skip' },
];
