import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { RoleScreen } from '@/components/admin/staff/role-screen';
import { getRole } from '@/lib/engine/access/roles';
import { decodeSegment } from '@/lib/web/request';

export default async function RolePage({ params }: { params: Promise<{ code: string }> }): Promise<ReactNode> {
  return <RoleScreen role={await load(getRole, { code: decodeSegment((await params).code) })} />;
}
