import type { ReactNode } from 'react';
import { ForgotPasswordScreen } from '@/components/admin/shell/sign-in-screen';
import type { QueryProps } from '@/components/storefront/addresses';

export default async function ForgotPasswordPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <ForgotPasswordScreen isSent={'sent' in (await searchParams)} />;
}
