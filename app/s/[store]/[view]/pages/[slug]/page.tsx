import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { TextPage } from '@/components/storefront/content/text-page';
import { followRename } from '@/components/storefront/seo/follow-rename';
import { publicMetadata } from '@/components/storefront/seo/metadata';
import { currentShop } from '@/components/storefront/shop';
import { getPage, type ShopPage } from '@/lib/engine/content/pages/read-pages';
import { plainText } from '@/lib/platform/text/plain-text';
import { orNull } from '@/lib/web/pages';
import { decodeSegment } from '@/lib/web/request';

interface Props {
  params: Promise<{ slug: string }>;
}

const pageAt = cache(async (segment: string): Promise<ShopPage> => {
  const { ask } = await currentShop();
  const slug = decodeSegment(segment);
  return (await orNull(ask(getPage, { slug }))) ?? followRename('pages', slug);
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug, title, body } = await pageAt((await params).slug);
  return publicMetadata({
    facts: { name: title, description: plainText(body) },
    path: `/pages/${encodeURIComponent(slug)}`,
  });
}

export default async function ContentPage({ params }: Props): Promise<ReactNode> {
  return <TextPage page={await pageAt((await params).slug)} />;
}
