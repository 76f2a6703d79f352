import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { TextPage } from '@/components/storefront/content/text-page';
import { currentShop } from '@/components/storefront/shop';
import { getPage, type ShopPage } from '@/lib/engine/content/pages/read-pages';
import { orNotFound } from '@/lib/web/pages';
import { decodeSegment } from '@/lib/web/request';

interface Props {
  params: Promise<{ slug: string }>;
}

export const generateStaticParams = (): [] => [];

const pageAt = cache(async (segment: string): Promise<ShopPage> => {
  const { ask } = await currentShop();
  return orNotFound(ask(getPage, { slug: decodeSegment(segment) }));
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await pageAt((await params).slug)).title };
}

export default async function ContentPage({ params }: Props): Promise<ReactNode> {
  return <TextPage page={await pageAt((await params).slug)} />;
}
