import type { ReactNode } from 'react';
import { requireAdmission } from '@/components/admin/load';
import { ProductScreen } from '@/components/admin/products/product-screen';
import { createProduct } from '@/lib/engine/catalog/save-product';

export default async function NewProductPage(): Promise<ReactNode> {
  await requireAdmission(createProduct);
  return <ProductScreen />;
}
