import type { ReactNode } from 'react';
import { GoToSignIn } from '@/components/admin/shell/go-to-sign-in';
import { Shell } from '@/components/admin/shell/shell';
import { currentActor } from '@/lib/web/call';

/** Only a frame: each page's operations decide what may be seen. */
export default async function SignedInLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor('staff');
  return actor.kind === 'staff' ? <Shell email={actor.email}>{children}</Shell> : <GoToSignIn />;
}
