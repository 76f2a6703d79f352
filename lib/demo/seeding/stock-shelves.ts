import type { DemoCategory, DemoProduct, DemoStore } from '@/lib/demo/demo-types';
import { createProduct, updateProduct } from '@/lib/engine/catalog/save-product';
import { addListings } from '@/lib/engine/catalog/shared-products';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { type Caller, runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { daysAgo, staffAt } from './callers';
import { chanceFor } from './chance';
import type { OpenStore } from './open-store';
import { HISTORY_DAYS } from './order-times';
import { productPictures } from './pictures';
import { upload } from './upload';
import { variantsOf } from './variants';

const withDescendants = (categories: DemoCategory[]): DemoCategory[] =>
  categories.flatMap((category) => [category, ...withDescendants(category.children ?? [])]);

function categoriesOf(demo: DemoStore, product: DemoProduct): string[] {
  return withDescendants(demo.categories)
    .filter(({ products }) => products?.includes(product))
    .map(({ name }) => slugFrom(name));
}

/** All that a store lists: its chosen newest, then the rest in a shuffle, and what it borrows last. */
function newestFirst(demo: DemoStore): DemoProduct[] {
  const lot = ({ model }: DemoProduct): number => chanceFor(model).between(0, 9999);
  const own = withDescendants(demo.categories)
    .flatMap(({ products = [] }) => products)
    .filter((product) => !demo.borrowed.has(product))
    .toSorted((a, b) => lot(a) - lot(b));
  return [...new Set([...demo.newest, ...own, ...demo.borrowed.keys()])];
}

/** Everything is on the shelves before the first order. */
const listerAt = ({ store }: OpenStore, place: number): Caller => staffAt(store, daysAgo(HISTORY_DAYS + 1 + place * 2));

async function addProduct(open: OpenStore, product: DemoProduct, place: number): Promise<void> {
  const { demo, store } = open;
  const { name, manufacturer, model, story, facts, draft } = product;
  const images = await Promise.all(
    productPictures(demo, product, place).map(async ({ svg, alt }) => ({ key: await upload(store, svg), alt })),
  );
  await runOperation(createProduct, listerAt(open, place), {
    name,
    manufacturer,
    model,
    images,
    description: `<p>${story}</p><ul>${facts.map((fact) => `<li>${fact}</li>`).join('')}</ul>`,
    published: !draft,
    categories: categoriesOf(demo, product),
    variants: variantsOf(
      product,
      images.map(({ key }) => key),
    ),
  });
}

/** All at once, so that every core has a picture to draw. */
export async function addOwnProducts(open: OpenStore): Promise<void> {
  const { demo } = open;
  await Promise.all(
    newestFirst(demo).flatMap((product, place) => (demo.borrowed.has(product) ? [] : addProduct(open, product, place))),
  );
}

export async function listBorrowedProducts(open: OpenStore): Promise<void> {
  const order = newestFirst(open.demo);
  for (const [product, extra] of open.demo.borrowed) {
    const lister = listerAt(open, order.indexOf(product));
    const slug = slugFrom(product.name);
    await runOperation(addListings, lister, { products: [slug] });
    const { variants } = await runOperation(getStaffProduct, lister, { product: slug });
    await runOperation(updateProduct, lister, {
      product: slug,
      categories: categoriesOf(open.demo, product),
      variants: variants.flatMap(({ id, price }) => (price === null ? [] : { id, price: price + extra })),
    });
  }
}
