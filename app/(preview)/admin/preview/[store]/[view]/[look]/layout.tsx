import type { Metadata } from 'next';
import { StoreFrame } from '@/components/storefront/frame/store-frame';

export const dynamic = 'force-dynamic';
export const metadata: Metadata = { robots: { index: false } };

export default StoreFrame;
