import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { recordsBrowsing, type Visit } from '@/lib/engine/segments/profiles/browsing';
import { ReportVisit } from './report-visit';

/** Says what a page shows. The browser reports it once the page is there, if the shopper has consented. */
export async function Seen(visit: Visit): Promise<ReactNode> {
  const isWanted = recordsBrowsing((await currentShop()).profile) && Object.values(visit).some(Boolean);
  return isWanted && <ReportVisit body={JSON.stringify(visit)} />;
}
