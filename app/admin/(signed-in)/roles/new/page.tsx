import type { ReactNode } from 'react';
import { requireAdmission } from '@/components/admin/load';
import { RoleScreen } from '@/components/admin/staff/role-screen';
import { createRole } from '@/lib/engine/access/roles';

export default async function NewRolePage(): Promise<ReactNode> {
  await requireAdmission(createRole);
  return <RoleScreen />;
}
