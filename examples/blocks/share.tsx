import type { BlockProps } from 'galleria-mall/storefront';
import type { ReactNode } from 'react';
import { CopyButton } from './copy-button';

// A block is a server component. It hands plain values to a client component for what happens in the browser.
export default function Share({ shop, product }: BlockProps<'product.summary'>): ReactNode {
  return (
    <CopyButton
      text={shop.profile.url + shop.href(`/products/${encodeURIComponent(product.slug)}`)}
      label={shop.say({ en: 'Copy the link', de: 'Link kopieren', es: 'Copiar el enlace' })}
      done={shop.say({ en: 'Copied', de: 'Kopiert', es: 'Copiado' })}
    />
  );
}
