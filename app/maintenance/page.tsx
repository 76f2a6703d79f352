import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { Maintenance } from '@/components/storefront/maintenance';
import { StopWhileClosed } from '@/components/storefront/newsletter/stop-while-closed';
import { getStore } from '@/lib/engine/tenancy/settings';
import { asStaff } from '@/lib/web/call';
import { ASKED_PATH_HEADER } from '@/lib/web/routing';

export default async function MaintenancePage(): Promise<ReactNode> {
  return (
    <Maintenance profile={await asStaff(getStore, {})}>
      <StopWhileClosed askedPath={(await headers()).get(ASKED_PATH_HEADER) ?? ''} />
    </Maintenance>
  );
}
