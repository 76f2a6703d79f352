import type { ReactNode } from 'react';
import { type GiftPageProps, GiftScreen } from '@/components/admin/gifts/gift-screen';

export default function GiftCardPage(props: GiftPageProps): ReactNode {
  return <GiftScreen kind="card" {...props} />;
}
