import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ForgotPassword } from '@/components/storefront/account/entrance';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.forgotTitle');

export default function ForgotPasswordPage(): ReactNode {
  return (
    <PersonalPage>
      <ForgotPassword />
    </PersonalPage>
  );
}
