import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { Problem } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import { type Picked, pickedProduct } from './picked';

/** A field's stored slugs, in their order. One that cannot be read is shown as it is, so that saving keeps it. */
export async function loadPicked(slugs: string[]): Promise<Picked[]> {
  if (slugs.length === 0) return [];
  const { items } = await asStaff(listStaffProducts, { slugs: slugs.join(','), limit: 250 }).catch((error: unknown) => {
    if (error instanceof Problem && error.code === 'forbidden') return { items: [] };
    throw error;
  });
  const known = new Map(items.map((product) => [product.slug, pickedProduct(product)]));
  return slugs.map((slug) => {
    const { name = slug, image, published = true, sku } = known.get(slug) ?? {};
    return { value: slug, name, image, published, sku };
  });
}
