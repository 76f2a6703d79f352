import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { InlineForm } from '@/components/admin/form/described-form';
import { load } from '@/components/admin/load';
import { Door } from '@/components/admin/shell/sign-in-screen';
import { currentView } from '@/components/admin/view';
import { Button } from '@/components/ui/button';
import { getStaffProfile } from '@/lib/engine/access/staff-sessions';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { originOfPlace } from '@/lib/web/hand-over/journey';
import { confirmWithCode, goOnward, type Onward } from './sign-on-actions';

export async function CodeScreen(pending: Onward & { ticket: string }): Promise<ReactNode> {
  const { t } = await currentView();
  const origin = await originOfPlace(pending.place).catch(() => notFound());
  return (
    <Door
      title={t('twoStep.title')}
      intro={t('problems.code_required')}
      link={{ href: `${origin}/admin/sign-in`, label: t('admin.signIn.back') }}
    >
      <InlineForm
        action={confirmWithCode.bind(null, pending)}
        fields={[{ name: 'oneTimeCode', kind: 'oneTimeCode', label: 'twoStep.code' }]}
        submitLabel={t('admin.signIn.submit')}
      />
    </Door>
  );
}

export async function OnwardScreen(onward: Onward): Promise<ReactNode> {
  const { email } = await load(getStaffProfile, {});
  const { t } = await currentView();
  const { name, url } = await openStoreBySlug(onward.place).catch(() => notFound());
  return (
    <Door
      title={t('admin.single-sign-on.onwardTitle')}
      intro={email}
      link={{ href: '/admin', label: t('admin.single-sign-on.stayHere') }}
    >
      <form action={goOnward.bind(null, onward)} className="space-y-4">
        <p className="wrap-anywhere">
          {t('admin.single-sign-on.onwardBody', { name, hostname: new URL(url).hostname })}
        </p>
        <Button type="submit" className="w-full">
          {t('admin.single-sign-on.onward', { name })}
        </Button>
      </form>
    </Door>
  );
}
