import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { Monogram } from './monogram';
import { SignInForm } from './sign-in-form';

export async function SignInScreen({ next }: { next: string }): Promise<ReactNode> {
  const { t, store } = await currentView();
  const name = store?.name ?? t('mall.name');
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col justify-center px-4 pt-8 pb-24">
      <title>{t('admin.signIn.title')}</title>
      <div className="mb-6 flex flex-col items-center text-center">
        <Monogram name={name} />
        <h1 className="mt-4 font-semibold text-xl tracking-tight">{t('admin.signIn.title')}</h1>
        <p className="wrap-anywhere mt-1 text-muted">{t('admin.signIn.intro', { name })}</p>
      </div>
      <Card>
        <SignInForm next={next} />
      </Card>
    </main>
  );
}
