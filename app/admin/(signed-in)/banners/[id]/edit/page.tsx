import type { ReactNode } from 'react';
import { BannerScreen } from '@/components/admin/content/banners/banner-screen';
import { load } from '@/components/admin/load';
import { getBanner } from '@/lib/engine/content/banners/read-banners';

export default async function EditBannerPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <BannerScreen banner={await load(getBanner, await params)} />;
}
