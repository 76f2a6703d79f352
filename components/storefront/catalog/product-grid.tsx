import type { ReactNode } from 'react';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { ProductCard } from './product-card';

const FIRST_ROW = 4;

interface ProductGridProps {
  products: ShopProduct[];
  /** Whether its first row is on the first screen. */
  leadsPage?: boolean;
}

/** It has as many columns as its container has room for, whatever stands beside it. */
export function ProductGrid({ products, leadsPage = false }: ProductGridProps): ReactNode {
  return (
    <div className="@container">
      <ul className="product-grid">
        {products.map((product, index) => (
          <ProductCard key={product.id} product={product} priority={leadsPage && index < FIRST_ROW} />
        ))}
      </ul>
    </div>
  );
}
