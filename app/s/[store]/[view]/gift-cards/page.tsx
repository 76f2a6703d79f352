import type { Metadata } from 'next';
import { BalancePage } from '@/components/storefront/gifts/balance-page';
import { unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.gifts.balance.title');

export default BalancePage;
