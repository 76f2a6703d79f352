import { sql } from 'drizzle-orm';
import { productLimits } from '@/lib/engine/catalog/product-input';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { isPictureName, isSystemFile, picturesIn } from '@/lib/engine/transfer/pictures/picture-source';
import { missingPicturesIn } from '@/lib/engine/transfer/pictures/unzip-pictures';
import { awaitTurn } from '@/lib/engine/transfer/products/stored';
import type { Db } from '@/lib/platform/db/handles';
import type { Zip, ZipEntry } from '@/lib/platform/files/zip';
import type { ZipFormat } from './format';

/** What an old shop's folder of pictures holds besides them. */
const BYSTANDER = /\.(html?|php|ico|swf|bmp|psd|pdf|css|js)$/i;
const LISTED_NAMES = 10;

const filesOf = (zip: Zip): ZipEntry[] => [...zip.values()].filter(({ name }) => !isSystemFile(name));

/** Pictures that an earlier import has named, or that are named after a product's SKU or slug. */
export const pictureZip: ZipFormat = {
  code: 'pictures',
  recognises(zip) {
    const names = filesOf(zip).map(({ name }) => name);
    return names.some(isPictureName) && names.every((name) => isPictureName(name) || BYSTANDER.test(name));
  },
  async read(zip, run) {
    const { context, tally, findings } = run;
    if (run.writes) await awaitTurn(context);
    run.pictures = picturesIn(zip);
    const spare = new Set(filesOf(zip).filter(({ name }) => isPictureName(name)));

    const mayEditShared = run.may({ privilege: 'editSharedProducts' });
    for await (const { entry } of missingPicturesIn(context.db, run.pictures, mayEditShared)) {
      spare.delete(entry);
      tally.count('pictures', 'created');
    }
    const held = await context.db.execute<{ source: string }>(sql`
      select distinct source_url as source from product_images
      where key is not null and source_url is not null and product_id in (select product_id from listings)`);
    for (const { source } of held) {
      const entry = run.pictures(source);
      if (entry && spare.delete(entry)) tally.count('pictures', 'unchanged');
    }

    const unplaced = await placeByName(run, [...spare], mayEditShared);
    tally.count('pictures', 'skipped', unplaced.length);
    for (const name of unplaced.slice(0, LISTED_NAMES)) findings.warn(1, 'unplacedPicture', { name });
    const more = unplaced.length - LISTED_NAMES;
    if (more > 0) findings.warn(1, 'unplacedPictures', { count: more });
  },
};

type Owner = { id: string; slug: string; pictures: number; next: number };

/** `MUG-1.jpg`, and `MUG-1_2.jpg` or `MUG-1 (2).jpg` for a further one. */
function codesOf(name: string): string[] {
  const stem = name
    .normalize()
    .toLowerCase()
    .replace(/^.*\/|\.\w+$/g, '');
  return [stem, stem.replace(/[-_ ]\(?\d{1,2}\)?$/, '')];
}

/** Answers the names that fit no product. */
async function placeByName(run: ImportRun, entries: ZipEntry[], mayEditShared: boolean): Promise<string[]> {
  const { db } = run.context;
  const inOrder = new Intl.Collator('en', { numeric: true });
  const stemOf = (name: string): string => name.replace(/\.\w+$/, '');
  const names = entries.map(({ name }) => name).sort((a, b) => inOrder.compare(stemOf(a), stemOf(b)));
  const owners = await ownersOf(db, names.flatMap(codesOf));
  const ids = [...owners.values()].map(({ id }) => id);
  const shared = mayEditShared ? undefined : await siblingsReached(db, ids);

  const rows: { id: string; position: number; name: string }[] = [];
  const unplaced: string[] = [];
  for (const name of names) {
    const [owner] = codesOf(name).flatMap((code) => owners.get(code) ?? []);
    if (
      !owner ||
      shared?.has(owner.id) ||
      owner.pictures >= productLimits.images ||
      name.length > productLimits.address
    ) {
      unplaced.push(name);
      continue;
    }
    owner.pictures += 1;
    rows.push({ id: owner.id, position: owner.next++, name });
    run.tally.show('pictures', 'created', () => ({
      row: 1,
      label: name,
      changes: [{ field: 'slug', to: owner.slug }],
    }));
  }
  if (run.writes) {
    await db.execute(sql`
      insert into product_images (product_id, position, source_url)
      select * from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as r (id uuid, position int, name text)`);
  }
  return unplaced;
}

/** A code that several products have names none of them. */
async function ownersOf(db: Db, codes: string[]): Promise<Map<string, Owner>> {
  const rows = await db.execute<Owner & { codes: string[] }>(sql`
    with named as (
      select code, (array_agg(id))[1] as id
      from (select lower(sku), product_id from variants union select slug, id from products) as own (code, id)
      where code in (select unnest(${sql.param(codes)}::text[])) and id in (select product_id from listings)
      group by code having count(*) = 1
    )
    select named.id, slug, json_agg(code) as codes,
      (select count(*)::int from product_images where product_id = named.id) as pictures,
      (select coalesce(max(position) + 1, 0) from product_images where product_id = named.id) as next
    from named join products on products.id = named.id group by named.id, slug`);
  return new Map(rows.flatMap((owner) => owner.codes.map((code) => [code, owner])));
}
