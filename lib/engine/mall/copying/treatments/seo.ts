import { analyticsSettings, formerSlugs, seoTemplates } from '@/lib/engine/content/seo/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const seoTreatments: Treatment[] = [
  { table: seoTemplates, clone: 'copy', sharing: 'stays', export: 'include' },
  // Nobody has links to a clone yet.
  { table: formerSlugs, clone: 'skip', sharing: 'stays', export: 'include' },
  // A clone's visits are not its source's, and an archive must not be a way to bring a script in.
  { table: analyticsSettings, clone: 'skip', sharing: 'stays', export: 'skip' },
];
