import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { NoAccess } from '@/components/admin/shell/dead-ends';
import { currentActor } from '@/lib/web/call';

export default async function NoAccessPage(): Promise<ReactNode> {
  const actor = await currentActor('staff');
  if (actor.kind !== 'staff') redirect('/admin/sign-in');
  return <NoAccess email={actor.email} />;
}
