import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignInScreen } from '@/components/admin/shell/sign-in-screen';
import { currentView } from '@/components/admin/view';
import { getStaffProfile } from '@/lib/engine/access/staff-sessions';
import { localPath } from '@/lib/web/request';

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: unknown; refused?: unknown }>;
}): Promise<ReactNode> {
  const query = await searchParams;
  const next = localPath(query.next, '/admin');
  if ((await currentView()).may(getStaffProfile)) redirect(next);
  return <SignInScreen next={next} refused={query.refused} />;
}
