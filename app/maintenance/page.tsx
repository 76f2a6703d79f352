import type { ReactNode } from 'react';
import { Maintenance } from '@/components/storefront/maintenance';
import { getStore } from '@/lib/engine/tenancy/settings';
import { asStaff } from '@/lib/web/call';

export default async function MaintenancePage(): Promise<ReactNode> {
  return <Maintenance profile={await asStaff(getStore, {})} />;
}
