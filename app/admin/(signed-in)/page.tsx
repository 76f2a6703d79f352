import type { ReactNode } from 'react';
import { Dashboard } from '@/components/admin/dashboard/dashboard';
import { MallHome } from '@/components/admin/mall/mall-home';
import { currentStore } from '@/lib/web/call';

export default async function AdminHome(): Promise<ReactNode> {
  return (await currentStore()) ? <Dashboard /> : <MallHome />;
}
