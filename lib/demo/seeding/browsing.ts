import { box, group, line, type Svg, WHITE } from '@/lib/demo/drawing/svg';
import { type DemoMaker, makers } from '@/lib/demo/ranges/makers';
import { groupsOfCategories, tagGroupsMadeBy } from '@/lib/demo/ranges/tag-groups';
import { listManufacturers } from '@/lib/engine/catalog/manufacturers';
import { updateManufacturer } from '@/lib/engine/catalog/save-manufacturer';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { setCategoryTagGroups } from '@/lib/engine/catalog/tags/category-groups';
import { tagProducts } from '@/lib/engine/catalog/tags/product-tags';
import { createTagGroup } from '@/lib/engine/catalog/tags/tag-groups';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { staffAt } from './callers';
import type { OpenStore } from './open-store';
import { upload } from './upload';

function logoOf({ colour, mark }: DemoMaker): Svg {
  const drawing = group('scale(2.4)', box(50, 0, 100, 100, 0, colour), line(mark, WHITE, 3.5));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="240" stroke-linecap="round" stroke-linejoin="round">${drawing}</svg>`;
}

async function furnishCatalogue({ demo, store }: OpenStore): Promise<void> {
  const staff = staffAt(store);
  for (const [position, [name, tags]] of Object.entries(tagGroupsMadeBy[demo.slug] ?? {}).entries())
    await runOperation(createTagGroup, staff, { name, position, newTags: Object.keys(tags) });

  const { items } = await runOperation(listManufacturers, staff, {});
  await Promise.all(
    items.map(async ({ slug, name }) => {
      const maker = makers[name];
      if (!maker) return;
      await runOperation(updateManufacturer, staff, {
        manufacturer: slug,
        description: maker.description,
        website: `https://${slug}.example.com`,
        logo: await upload(store, logoOf(maker)),
      });
    }),
  );
}

/** A store tags the products that it made itself, and chooses the filters of its categories. */
async function tagOwnProducts({ demo, store }: OpenStore): Promise<void> {
  const staff = staffAt(store);
  const listed = (await runOperation(listStaffProducts, staff, { limit: 250 })).items.map(({ slug }) => slug);
  const groups = Object.values(tagGroupsMadeBy[demo.sharesWith ?? demo.slug] ?? {});
  for (const [tag, tagged] of new Map(groups.flatMap((tags) => Object.entries(tags)))) {
    const own = tagged.filter((product) => !demo.borrowed.has(product)).map(({ name }) => slugFrom(name));
    const products = own.filter((slug) => listed.includes(slug));
    if (products.length > 0) await runOperation(tagProducts, staff, { products, add: [slugFrom(tag)] });
  }
  for (const [category, groups] of Object.entries(groupsOfCategories[demo.slug] ?? {}))
    await runOperation(setCategoryTagGroups, staff, { category, groups });
}

export async function setUpBrowsing(stores: OpenStore[]): Promise<void> {
  await Promise.all(stores.filter(({ demo }) => !demo.sharesWith).map(furnishCatalogue));
  await Promise.all(stores.map(tagOwnProducts));
}
