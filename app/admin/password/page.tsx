import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { NewPasswordScreen } from '@/components/admin/shell/sign-in-screen';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';

export default async function NewPasswordPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <NewPasswordScreen token={queryValue(await searchParams, 'token') || redirect('/admin/forgot-password')} />;
}
