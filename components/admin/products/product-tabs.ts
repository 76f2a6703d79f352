import { getBundle } from '@/lib/engine/catalog/bundles/staff-bundles';
import { listProductFiles } from '@/lib/engine/catalog/files/staff-files';
import { listSpecials } from '@/lib/engine/catalog/prices/read-specials';
import { getSpecifications } from '@/lib/engine/catalog/specifications/product-values';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { getProductTags } from '@/lib/engine/catalog/tags/product-tags';
import { getTranslation } from '@/lib/engine/mall/translations/translations';
import { getRelations } from '@/lib/engine/marketing/relations/edit-relations';
import { getProductGift } from '@/lib/engine/pricing/gifts/gift-products';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Operation } from '@/lib/platform/operations/define';

interface ProductTab {
  /** Its address, under `/admin/products/{slug}`. */
  path: string;
  label: MessageKey;
  /** The tab is shown to those who may run this. */
  operation: Operation;
}

export const productTabs: ProductTab[] = [
  { path: 'edit', label: 'admin.products.details', operation: getStaffProduct },
  { path: 'prices', label: 'admin.productPrices.tab', operation: listSpecials },
  { path: 'tags', label: 'admin.tags.title', operation: getProductTags },
  { path: 'specifications', label: 'admin.specifications.title', operation: getSpecifications },
  { path: 'related', label: 'admin.related.tab', operation: getRelations },
  { path: 'bundle', label: 'admin.bundle.tab', operation: getBundle },
  { path: 'files', label: 'admin.files.tab', operation: listProductFiles },
  { path: 'gift', label: 'admin.gifts.product.tab', operation: getProductGift },
  { path: 'translations', label: 'admin.translations.title', operation: getTranslation },
];
