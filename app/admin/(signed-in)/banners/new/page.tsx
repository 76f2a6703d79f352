import type { ReactNode } from 'react';
import { BannerScreen } from '@/components/admin/content/banners/banner-screen';
import type { SearchParams } from '@/components/admin/list/query';
import { requireAdmission } from '@/components/admin/load';
import { createBanner } from '@/lib/engine/content/banners/save-banner';

export default async function NewBannerPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  await requireAdmission(createBanner);
  return <BannerScreen segmentId={(await searchParams).segment?.toString()} />;
}
