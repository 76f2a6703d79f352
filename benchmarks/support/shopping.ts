// What shoppers ask of a store that `stockStore` has filled. Each throws unless the answer is right.

import { randomUUID } from 'node:crypto';
import { anyBelow, CATEGORIES, categorySlug, productAt, THINGS } from './catalogue';
import { check, type Site } from './http';

const PAGE_SIZE = 24;
const ADDRESS = {
  firstName: 'A',
  lastName: 'Guest',
  street: '1 Weg',
  city: 'Berlin',
  postcode: '10115',
  country: 'DE',
};

interface Product {
  slug: string;
  name: string;
  variants: { id: string; price: number }[];
}

interface List {
  items: Product[];
  total: number;
  nextCursor: string | null;
}

interface Basket {
  id: string;
  number?: string;
  totals: { total: number };
}

const indexOf = (slug: string): number => Number(slug.slice('p-'.length));
const anyThing = (): string => THINGS[anyBelow(THINGS.length)] ?? '';
const productsOn = (html: string): number[] => [
  ...new Set([...html.matchAll(/href="\/products\/(p-\d+)"/g)].map(([, slug = '']) => indexOf(slug))),
];

let newSearches = 0;

/** Marks that differ each time make a text that the store has never been asked for, and that finds the same. */
export function typed(words: string, isNew: boolean): string {
  const marks = isNew ? (newSearches++).toString(2).replaceAll('0', '.').replaceAll('1', '!') : '';
  return encodeURIComponent(words.toLowerCase()) + marks;
}

function checkList(indexes: number[], belongs: (index: number) => boolean, what: string): void {
  check(indexes.length === PAGE_SIZE && indexes.every(belongs), `${what} lists ${indexes.join(' ')}`);
}

const isIn = (category: number) => (index: number) => productAt(index).category === category;
const isA = (thing: string) => (index: number) => productAt(index).name.includes(thing);

export class Shopping {
  private readonly goods: { index: number; variantId: string | undefined }[] = [];
  /** Of the first pages of each category, by API. */
  private readonly categoryPages: { category: number; cursor: string }[] = [];

  private constructor(
    private readonly shop: Site,
    readonly products: number,
  ) {}

  /** A category has this many full pages at 10,000 products, and no more of them are visited in a larger one. */
  static readonly PAGES = 8;

  static async at(shop: Site, products: number): Promise<Shopping> {
    const shopping = new Shopping(shop, products);
    for (let category = 0; category < CATEGORIES; category += 1) await shopping.walk(category);
    return shopping;
  }

  private async walk(category: number): Promise<void> {
    let cursor: string | null = '';
    for (let page = 0; page < Shopping.PAGES && cursor !== null; page += 1) {
      const list: List = await this.shop.api(
        `GET /products?category=${categorySlug(category)}&limit=24&cursor=${cursor}`,
      );
      if (list.items.length === PAGE_SIZE) this.categoryPages.push({ category, cursor });
      for (const { slug, variants } of list.items)
        this.goods.push({ index: indexOf(slug), variantId: variants[0]?.id });
      cursor = list.nextCursor;
    }
  }

  async categoryPage(category = anyBelow(CATEGORIES), page = 1 + anyBelow(Shopping.PAGES)): Promise<void> {
    const path = `/categories/${categorySlug(category)}?page=${page}`;
    checkList(productsOn(await this.shop.page(path)), isIn(category), path);
  }

  async productPage(index: number): Promise<void> {
    const { slug, name } = productAt(index);
    check((await this.shop.page(`/products/${slug}`)).includes(`${name}</h1>`), `${slug} lacks its name`);
  }

  async searchPage({ isNew = false } = {}): Promise<void> {
    const thing = anyThing();
    checkList(productsOn(await this.shop.page(`/search?q=${typed(thing, isNew)}`)), isA(thing), thing);
  }

  async categoryByApi(): Promise<void> {
    const { category = 0, cursor = '' } = this.categoryPages[anyBelow(this.categoryPages.length)] ?? {};
    await this.listByApi(`category=${categorySlug(category)}&cursor=${cursor}`, isIn(category));
  }

  async searchByApi({ isNew = false } = {}): Promise<void> {
    const thing = anyThing();
    await this.listByApi(`q=${typed(thing, isNew)}`, isA(thing));
  }

  private async listByApi(query: string, belongs: (index: number) => boolean): Promise<void> {
    const { items } = await this.shop.api<List>(`GET /products?limit=24&${query}`);
    const indexes = items.map(({ slug }) => indexOf(slug));
    checkList(indexes, belongs, query);
    const isPriced = ({ slug, variants }: Product): boolean => variants[0]?.price === productAt(indexOf(slug)).price;
    check(items.every(isPriced), `${query} has a wrong price`);
  }

  async productByApi(): Promise<void> {
    const { slug, name, price } = productAt(anyBelow(this.products));
    const product = await this.shop.api<Product>(`GET /products/${slug}`);
    check(product.name === name && product.variants[0]?.price === price, `${slug} is not what was imported`);
  }

  async newCart(): Promise<Basket> {
    const { index = 0, variantId } = this.goods[anyBelow(this.goods.length)] ?? {};
    const lines = [{ variantId, quantity: 1 }];
    const cart = await this.shop.api<Basket>('POST /carts', { lines });
    check(cart.totals.total === productAt(index).price, `A cart of p-${index} costs ${cart.totals.total}`);
    return cart;
  }

  /** Answers with the order's number. */
  async checkout(): Promise<string> {
    const { id } = await this.newCart();
    const details = { email: `${randomUUID()}@example.com`, shippingAddress: ADDRESS, shippingMethod: 'standard' };
    const { totals } = await this.shop.api<Basket>(`PATCH /carts/${id}`, details);
    const payment = { paymentMethod: 'cod', expectedTotal: totals.total };
    const order = await this.shop.api<Basket>(`POST /carts/${id}/checkout`, payment);
    check(order.number && order.totals.total === totals.total, `Cart ${id} was not ordered at its total`);
    return order.number;
  }
}
