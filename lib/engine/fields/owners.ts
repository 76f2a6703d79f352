import type { ScopeKind } from '@/lib/platform/db/scopes';
import type { FieldOwner } from '@/lib/platform/operations/store-fields';
import {
  addressCustomFields,
  categoryCustomFields,
  customerCustomFields,
  orderCustomFields,
  productCustomFields,
} from './schema';

export const owners = {
  product: { definitions: productCustomFields, scope: 'catalog', records: 'products' },
  category: { definitions: categoryCustomFields, scope: 'store', records: 'categories' },
  customer: { definitions: customerCustomFields, scope: 'pool', records: 'customers' },
  address: { definitions: addressCustomFields, scope: 'pool', records: 'customer_addresses' },
  // An order keeps its own copy, which no change to a definition reaches.
  order: { definitions: orderCustomFields, scope: 'store', records: null },
} as const satisfies Record<FieldOwner, { definitions: object; scope: ScopeKind; records: string | null }>;

/** Shoppers have no form for a product or a category. */
export const canBeAsked = (owner: FieldOwner): boolean => owner !== 'product' && owner !== 'category';
