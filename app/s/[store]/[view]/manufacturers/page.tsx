import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { describeManufacturers, listMetadata } from '@/components/storefront/browsing/list-description';
import { ManufacturerIndex } from '@/components/storefront/browsing/manufacturer-index';

export async function generateMetadata(): Promise<Metadata> {
  return listMetadata(await describeManufacturers());
}

export default function ManufacturersPage(): ReactNode {
  return <ManufacturerIndex />;
}
