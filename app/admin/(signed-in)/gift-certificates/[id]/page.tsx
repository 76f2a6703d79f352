import type { ReactNode } from 'react';
import { type GiftPageProps, GiftScreen } from '@/components/admin/gifts/gift-screen';

export default function GiftCertificatePage(props: GiftPageProps): ReactNode {
  return <GiftScreen kind="certificate" {...props} />;
}
