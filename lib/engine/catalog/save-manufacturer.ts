import { and, eq, ne, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { imageKey, requireUploaded } from '@/lib/platform/files/images';
import { withText } from '@/lib/platform/i18n/localized';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText, slug, text } from '@/lib/platform/operations/fields';
import { found, inUse, invalidField, Problem, slugTaken } from '@/lib/platform/operations/problem';
import { slugFrom } from '@/lib/platform/text/slugs';
import { beginSharedChange } from './guard-siblings';
import { getManufacturer, manufacturerView, readManufacturer } from './manufacturers';
import { productLimits } from './product-input';
import { manufacturers, products } from './schema';

const name = requiredText(productLimits.label);
const manufacturerFields = z
  .object({
    name,
    slug,
    description: text(2000),
    logo: imageKey.nullable(),
    website: text(2000)
      .pipe(z.url({ protocol: /^https?$/, error: 'webAddress' }))
      .nullable(),
  })
  .partial();

const productsOf = (id: string): SQL => sql`select id from products where manufacturer_id = ${id}`;

async function lockManufacturer(db: Db, slug: string): Promise<typeof manufacturers.$inferSelect> {
  return found((await db.select().from(manufacturers).where(eq(manufacturers.slug, slug)).for('update'))[0]);
}

async function requireFree(db: Db, { name, slug }: { name?: string; slug?: string }, ownId?: string): Promise<void> {
  const isTaken = async (same: SQL): Promise<boolean> =>
    (await db.$count(manufacturers, and(same, ownId ? ne(manufacturers.id, ownId) : undefined))) > 0;
  if (name && (await isTaken(eq(manufacturers.name, name))))
    throw new Problem('taken', { field: 'name', values: { value: name } });
  if (slug && (await isTaken(eq(manufacturers.slug, slug)))) throw slugTaken(slug);
}

export const createManufacturer = defineOperation({
  name: 'createManufacturer',
  summary: 'Add a manufacturer to the catalogue',
  route: 'POST /admin/manufacturers',
  status: 201,
  access: { panel: 'products', right: 'insert' },
  input: manufacturerFields.extend({ name }),
  output: manufacturerView,
  async run(context, { description, ...fields }) {
    const { db, language } = context;
    const slug = fields.slug ?? slugFrom(fields.name);
    if (!slug) throw invalidField('slug', 'required');
    await requireFree(db, { name: fields.name, slug });
    await requireUploaded(fields.logo, 'logo');
    await db.insert(manufacturers).values({ ...fields, slug, description: withText({}, language, description) });
    return readManufacturer(context, slug);
  },
});

export const updateManufacturer = defineOperation({
  name: 'updateManufacturer',
  summary: 'Change a manufacturer',
  route: 'PATCH /admin/manufacturers/{manufacturer}',
  access: { panel: 'products', right: 'edit' },
  input: manufacturerFields.extend({ manufacturer: slug }),
  output: manufacturerView,
  before: getManufacturer.run,
  async run(context, { manufacturer, description, ...fields }) {
    const { db, language } = context;
    const stored = await lockManufacturer(db, manufacturer);
    await beginSharedChange(context, productsOf(stored.id));
    await requireFree(db, fields, stored.id);
    await requireUploaded(fields.logo, 'logo');
    await db
      .update(manufacturers)
      .set({ ...fields, description: withText(stored.description, language, description) })
      .where(eq(manufacturers.id, stored.id));
    return readManufacturer(context, fields.slug ?? manufacturer);
  },
});

export const deleteManufacturer = defineOperation({
  name: 'deleteManufacturer',
  summary: 'Delete a manufacturer that no product names',
  route: 'DELETE /admin/manufacturers/{manufacturer}',
  access: { panel: 'products', right: 'delete' },
  input: z.object({ manufacturer: slug }),
  output: z.object({}),
  before: getManufacturer.run,
  async run({ db }, { manufacturer }) {
    const { id } = await lockManufacturer(db, manufacturer);
    if ((await db.$count(products, eq(products.manufacturerId, id))) > 0) throw inUse('manufacturerInUse');
    await db.delete(manufacturers).where(eq(manufacturers.id, id));
    return {};
  },
});

export const mergeManufacturer = defineOperation({
  name: 'mergeManufacturer',
  summary: "Give a manufacturer's products to another, and delete it. Answers the one that stays.",
  route: 'POST /admin/manufacturers/{manufacturer}/merge',
  access: { panel: 'products', right: 'delete' },
  input: z.object({
    manufacturer: slug,
    into: slug.describe('It gains the description, logo and address that it lacks'),
  }),
  output: manufacturerView,
  before: getManufacturer.run,
  async run(context, { manufacturer, into }) {
    const { db } = context;
    const gone = await lockManufacturer(db, manufacturer);
    const [kept] = await db.select().from(manufacturers).where(eq(manufacturers.slug, into)).for('no key update');
    if (!kept || kept.id === gone.id) throw invalidField('into', 'otherManufacturer');
    await beginSharedChange(context, sql`${productsOf(gone.id)} union all ${productsOf(kept.id)}`);
    await db.update(products).set({ manufacturerId: kept.id }).where(eq(products.manufacturerId, gone.id));
    const written = Object.entries(kept.description).filter(([, text]) => text);
    await db
      .update(manufacturers)
      .set({
        description: { ...gone.description, ...Object.fromEntries(written) },
        logo: kept.logo ?? gone.logo,
        website: kept.website ?? gone.website,
      })
      .where(eq(manufacturers.id, kept.id));
    await db.execute(sql`select follow_manufacturer(${gone.id}::uuid, ${kept.id}::uuid)`);
    await db.delete(manufacturers).where(eq(manufacturers.id, gone.id));
    // Having borne the other's slug for a moment, it gets a redirect from there as after any rename.
    for (const slug of [gone.slug, kept.slug])
      await db.update(manufacturers).set({ slug }).where(eq(manufacturers.id, kept.id));
    return readManufacturer(context, into);
  },
});
