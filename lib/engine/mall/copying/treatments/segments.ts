import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import {
  customerTags,
  customerTagValues,
  segments,
  segmentTargets,
  shopperProfiles,
  shopperViews,
} from '@/lib/engine/segments/schema';

export const segmentTreatments: Treatment[] = [
  { table: customerTags, clone: 'copy', sharing: 'stays', export: 'include' },
  { table: segments, clone: 'copy', sharing: 'stays', export: 'include' },
  { table: segmentTargets, clone: 'copy', duplicate: 'skip', sharing: 'follows', export: 'include' },
  // One job can tag a whole pool, and that must not hand the store its siblings' accounts when it leaves.
  { table: customerTagValues, clone: 'skip', sharing: 'follows', isMereNote: true, export: 'include' },
  {
    table: shopperProfiles,
    clone: 'skip',
    sharing: 'follows',
    isMereNote: true,
    export: { without: [shopperProfiles.tokenHash] },
  },
  { table: shopperViews, clone: 'skip', sharing: 'follows', isMereNote: true, export: 'include' },
];
