import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { UserScreen } from '@/components/admin/staff/user-screen';
import { getUser } from '@/lib/engine/access/users';

export default async function UserPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <UserScreen user={await load(getUser, await params)} />;
}
