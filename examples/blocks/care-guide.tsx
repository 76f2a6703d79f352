import { operations } from 'galleria-mall';
import { type BlockProps, RichText } from 'galleria-mall/storefront';
import type { ReactNode } from 'react';

// The store's page /pages/care, folded under every product. Where there is no such page, `ask` throws and the block is
// left out.
export default async function CareGuide({ shop }: BlockProps<'product.summary'>): Promise<ReactNode> {
  const { title, body } = await shop.ask(operations.getPage, { slug: 'care' });
  return (
    <details className="rounded-card border border-line px-4.5 py-3">
      <summary className="cursor-pointer font-medium">{title}</summary>
      <RichText html={body} className="mt-3 text-sm" />
    </details>
  );
}
