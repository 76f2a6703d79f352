import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { ProductScreen } from '@/components/admin/products/product-screen';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { decodeSegment } from '@/lib/web/request';

export default async function EditProductPage({ params }: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  return <ProductScreen product={await load(getStaffProduct, { product: decodeSegment((await params).slug) })} />;
}
