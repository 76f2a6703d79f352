// What `npm run bench:scale` asks of a store that `addYearsOfTrade` has filled. Each throws unless the answer is right.

import { shopSorts } from '@/lib/engine/search/product-sorts';
import { anyBelow, CATEGORIES, categorySlug, productAt, THINGS } from './catalogue';
import { check, type Site } from './http';
import { MAKERS, TAG_GROUPS } from './large-store';
import { type Shopping, typed } from './shopping';

export type Work = Record<string, () => Promise<unknown>>;

export interface Visitors {
  size: number;
  shop: Site;
  staff: Site;
  shopping: Shopping;
  /** Signs a member of staff in to the admin's pages. */
  cookie: string;
}

interface List {
  items: unknown[];
  total: number;
}

const PAGE_SIZE = 24;
const anyPage = (): string => `page=${1 + anyBelow(4)}`;
const anyCategory = (): string => `category=${categorySlug(anyBelow(CATEGORIES))}`;
const anyThing = (): string => THINGS[anyBelow(THINGS.length)] ?? '';
const daysAgo = (days: number): string => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

async function list(site: Site, path: string, isRight: (total: number) => boolean): Promise<void> {
  const { items, total } = await site.api<List>(`GET ${path}`);
  check(isRight(total) && items.length === Math.min(total, PAGE_SIZE), `${path} has ${items.length} of ${total}`);
}

const exactly = (count: number) => (total: number) => total === count;
const some = (total: number): boolean => total > 0;

/** Each call is a first visit, so there are no more of them than `count`. */
function inTurn(count: number, visit: (at: number) => Promise<unknown>): () => Promise<unknown> {
  let visits = 0;
  return () => {
    check(visits < count, 'A page would be visited twice');
    visits += 1;
    return visit(visits - 1);
  };
}

/** Their cost is compared between the two sizes. Those that add orders come last. */
export function comparedWork({ size, shop, staff, shopping }: Visitors): Work {
  const sorted = (name: string, query: () => string, total: number): Work =>
    Object.fromEntries(
      shopSorts.map((sort) => [
        `${name}, ${sort}`,
        () => list(shop, `/products?${query()}&sort=${sort}&${anyPage()}`, exactly(total)),
      ]),
    );
  const orders =
    (query: string, isRight = some) =>
    () =>
      list(staff, `/admin/orders?${query}&${anyPage()}`, isRight);
  const products = (query: () => string, total: number) => () =>
    list(staff, `/admin/products?${query()}&${anyPage()}`, exactly(total));
  return {
    'product by API': () => shopping.productByApi(),
    'product page, first visit': inTurn(size, (at) => shopping.productPage(at)),
    'category page, first visit': inTurn(CATEGORIES * 8, (at) =>
      shopping.categoryPage(at % CATEGORIES, 1 + Math.floor(at / CATEGORIES)),
    ),
    ...sorted('category by API', anyCategory, size / CATEGORIES),
    ...sorted('all products by API', () => '', size),
    'all products with their facets': () => list(shop, `/browse?${anyPage()}`, exactly(size)),
    'admin: products': products(() => '', size),
    'admin: products by name': products(() => 'sort=name&published=true', size),
    'admin: products of a category': products(anyCategory, size / CATEGORIES),
    'admin: orders': orders('', exactly(size)),
    'admin: orders to ship': orders('needs=shipping'),
    'admin: orders of a status': orders('status=shipped'),
    'admin: orders of a payment status': orders('paymentStatus=partly-refunded'),
    'admin: orders of 30 days': orders(`from=${daysAgo(29)}`),
    'admin: orders by total': orders('sort=total', exactly(size)),
    'admin: customers': () => list(staff, `/admin/customers?${anyPage()}`, exactly(size)),
    'admin: customers by name': () => list(staff, `/admin/customers?sort=name&${anyPage()}`, exactly(size)),
    'new cart': () => shopping.newCart(),
    'guest checkout': () => shopping.checkout(),
  };
}

/** Their time counts, for one caller at a time. */
export function timedWork({ size, shop, staff, shopping, cookie }: Visitors): Work {
  const all = Array.from({ length: size }, (_, index) => ({ index, ...productAt(index) }));
  const filtered = (query: string, passes: (product: (typeof all)[number]) => boolean): Work[string] => {
    const total = all.filter(passes).length;
    return () => list(shop, `/browse?${query}`, exactly(total));
  };
  const dashboard = (query: string) => async () => {
    const { status, text } = await shop.send(`/admin${query}`, { headers: { cookie } });
    check(
      status === 200 && text.includes('Best products') && text.includes(size.toLocaleString('en')),
      `/admin${query} answered ${status}`,
    );
  };
  const { colour } = TAG_GROUPS;
  const corks = all.filter(({ name }) => name.includes('Cork')).length;
  return {
    'search by API, matching a fiftieth': () => shopping.searchByApi({ isNew: true }),
    'search by API, matching a tenth': () => list(shop, `/browse?q=${typed('cork', true)}`, exactly(corks)),
    'search page, with its facets': () => shopping.searchPage({ isNew: true }),
    'facets of a category, three filters': filtered(
      `category=${categorySlug(7)}&tags=colour.colour-3&maxPrice=15000&inStock=true`,
      ({ index, category, price }) => category === 7 && index % colour === 3 && price <= 15_000,
    ),
    'facets of all products, one filter': filtered('tags=colour.colour-3', ({ index }) => index % colour === 3),
    'facets of all products, three filters': filtered(
      'tags=colour.colour-3&manufacturer=maker-5&maxPrice=15000',
      ({ index, price }) => index % colour === 3 && index % MAKERS === 5 && price <= 15_000,
    ),
    'admin: search of products': () => list(staff, `/admin/products?q=${anyThing()}`, exactly(size / THINGS.length)),
    'admin: search of orders': () => list(staff, '/admin/orders?q=customer77@', some),
    'admin: search of customers': () => list(staff, `/admin/customers?q=customer${anyBelow(size)}@`, exactly(1)),
    'dashboard page, 30 days': dashboard(''),
    'dashboard page, 365 days': dashboard(`?from=${daysAgo(364)}`),
  };
}
