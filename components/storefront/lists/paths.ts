import { withQuery } from '@/components/storefront/addresses';

/** What a shopper has picked on a product's page, on its way to one of their lists. */
export type ProductPick = { product: string; variant: string; quantity?: string };

export const WISH_LISTS = '/account/wish-lists';
export const OWN_REGISTRIES = '/account/registries';
export const REGISTRY_SEARCH = '/registries';

export const wishListPath = (id: string): string => withQuery(WISH_LISTS, { list: id });
export const saveWishPath = (pick: ProductPick): string => withQuery(`${WISH_LISTS}/save`, pick);

export const registryPath = (key: string): string => `${REGISTRY_SEARCH}/${key}`;
export const ownRegistryPath = (id: string): string => `${OWN_REGISTRIES}/${id}`;
export const newRegistryPath = (pick?: ProductPick): string => withQuery(`${OWN_REGISTRIES}/new`, pick ?? {});
export const addToRegistryPath = (pick: ProductPick): string => withQuery(`${OWN_REGISTRIES}/add`, pick);
