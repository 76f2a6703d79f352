import type { StaffProduct } from '@/lib/engine/catalog/product-views';

/** Whole products, or one variant of a product. */
export type Picks = 'product' | 'variant';

/** Plain data, since it travels to the browser. */
export interface Picked {
  /** What a form posts: the product's slug, or the variant's id. */
  value: string;
  /** With the variant's option values, if a variant was picked. */
  name: string;
  image?: string | null;
  published: boolean;
  sku?: string | null;
}

/** What the picker knows of a choice that was just made. For a whole product, `variant` is its first. */
export interface FreshlyPicked extends Picked {
  product: StaffProduct;
  variant?: StaffProduct['variants'][number];
}

const coverOf = (product: StaffProduct): string | null | undefined => product.images.find(({ key }) => key)?.key;

export function pickedProduct(product: StaffProduct): FreshlyPicked {
  const { slug, name, published, variants } = product;
  const [variant] = variants;
  const sku = variants.length === 1 ? variant?.sku : null;
  return { value: slug, name, image: coverOf(product), published, sku, product, variant };
}

export function pickedVariants(product: StaffProduct): FreshlyPicked[] {
  return product.variants.map((variant) => {
    const values = product.options.map(({ name }) => variant.options[name]).join(' / ');
    return {
      value: variant.id,
      name: values ? `${product.name} · ${values}` : product.name,
      image: product.images.find(({ key }) => key && key === variant.image)?.key ?? coverOf(product),
      published: product.published,
      sku: variant.sku,
      product,
      variant,
    };
  });
}
