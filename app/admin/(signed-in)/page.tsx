import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Dashboard } from '@/components/admin/dashboard/dashboard';
import { MallHome } from '@/components/admin/mall/mall-home';
import { choicesIn } from '@/components/admin/reports/address';
import { NoPanels } from '@/components/admin/shell/dead-ends';
import { navigationFor } from '@/components/admin/shell/navigation';
import { currentView } from '@/components/admin/view';
import type { QueryProps } from '@/components/storefront/addresses';
import { getStaffProfile } from '@/lib/engine/access/staff-sessions';
import { getOverview } from '@/lib/engine/reports/overview';
import { currentSite } from '@/lib/web/call';

/** The dashboard, or else the first panel that its reader may open. */
export default async function AdminHome({ searchParams }: QueryProps): Promise<ReactNode> {
  const { may } = await currentView();
  if (may(getOverview)) return <Dashboard asked={choicesIn(await searchParams)} />;
  const first = navigationFor(may)[0]?.entries[0];
  if (first) redirect(first.href);
  if ((await currentSite()).isMallHost) return <MallHome />;
  return may(getStaffProfile) ? <NoPanels /> : redirect('/admin/no-access');
}
