// The text that the Translations screen edits. A test fails for a localized column that is missing here.

import { type SQL, sql } from 'drizzle-orm';
import { productLimits } from '@/lib/engine/catalog/product-input';
import { categories, manufacturers, productImages, products, variants } from '@/lib/engine/catalog/schema';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import { attributes, specifications } from '@/lib/engine/catalog/specifications/schema';
import { tagGroups, tags } from '@/lib/engine/catalog/tags/schema';
import { bannerLimits } from '@/lib/engine/content/banners/places';
import { banners } from '@/lib/engine/content/banners/schema';
import { homeSections } from '@/lib/engine/content/home/schema';
import { links } from '@/lib/engine/content/links/schema';
import { pages } from '@/lib/engine/content/pages/schema';
import { seoTemplates } from '@/lib/engine/content/seo/schema';
import { requireKnownVariablesInTranslations, templatedPages, templateParts } from '@/lib/engine/content/seo/templates';
import { orderStatuses } from '@/lib/engine/orders/schema';
import { LONGEST_NAME } from '@/lib/engine/pricing/promotions/save-promotion';
import { promotions } from '@/lib/engine/pricing/promotions/schema';
import { methods } from '@/lib/engine/pricing/schema';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { columnInLanguage } from '@/lib/platform/db/columns';
import { fieldTextKinds } from './field-texts';
import { groupTexts } from './group-texts';
import type { TextField, TextKind } from './text-kind';

const name = (column: TextField['column'], most: number): TextField => ({ label: 'admin.fields.name', column, most });
const description = (column: TextField['column'], most: number, format: TextField['format'] = 'lines'): TextField => ({
  label: 'admin.translations.fields.description',
  ...{ column, most, format },
});

const optionText = { within: ['*'], most: productLimits.label, isDistinct: true } satisfies Partial<TextField>;

export const productTexts: TextKind = {
  code: 'products',
  title: 'admin.products.title',
  panel: 'products',
  key: products.id,
  where: sql`exists (select from listings where listings.product_id = products.id)`,
  sharedAmong: async ({ db }, ids) => [...(await siblingsReached(db, ids)).keys()],
  fields: {
    name: name(products.name, productLimits.name),
    description: description(products.description, productLimits.description, 'html'),
    buttonText: {
      label: 'admin.products.external.buttonText',
      column: products.buttonText,
      most: productLimits.buttonText,
    },
    option: { label: 'admin.translations.fields.option', column: products.optionNames, ...optionText },
    optionValue: {
      label: 'admin.translations.fields.optionValue',
      column: variants.optionValues,
      via: variants.productId,
      ...optionText,
    },
    specification: {
      label: 'admin.translations.fields.specification',
      column: specifications.text,
      via: specifications.productId,
      most: 500,
    },
    picture: {
      label: 'admin.translations.fields.picture',
      column: productImages.alt,
      via: productImages.productId,
      most: productLimits.alt,
    },
  },
};

const categoryTexts: TextKind = {
  code: 'categories',
  title: 'admin.categories.title',
  panel: 'categories',
  key: categories.id,
  fields: { name: name(categories.name, 255), description: description(categories.description, 2000) },
};

const storeTexts: TextKind = {
  code: 'store',
  title: 'admin.translations.storeTexts',
  panel: 'settings',
  key: storeSettings.storeId,
  caption: storeSettings.name,
  fields: {
    headline: { label: 'admin.translations.fields.headline', column: storeSettings.headline, most: 120 },
    tagline: { label: 'admin.translations.fields.tagline', column: storeSettings.tagline, most: 300, format: 'lines' },
    terms: { label: 'admin.translations.fields.terms', column: storeSettings.terms, most: 50_000, format: 'lines' },
    documentHeader: {
      label: 'admin.translations.fields.documentHeader',
      column: storeSettings.documentHeader,
      most: 500,
      format: 'lines',
    },
    documentFooter: {
      label: 'admin.translations.fields.documentFooter',
      column: storeSettings.documentFooter,
      most: 500,
      format: 'lines',
    },
  },
};

const title = (column: TextField['column'], most: number): TextField => ({
  label: 'admin.translations.fields.title',
  column,
  most,
});
const body = (column: TextField['column'], most: number, format: TextField['format']): TextField => ({
  label: 'admin.translations.fields.body',
  ...{ column, most, format },
});
const linkLabel: TextField = { label: 'admin.translations.fields.link', column: links.label, most: 100 };

const contentTexts: TextKind[] = [
  {
    code: 'home',
    title: 'admin.home-page.title',
    panel: 'content',
    key: homeSections.id,
    fields: {
      title: title(homeSections.title, 120),
      body: body(homeSections.body, 2000, 'lines'),
      button: { ...linkLabel, via: links.sectionId },
    },
  },
  {
    code: 'banners',
    title: 'admin.banners.title',
    panel: 'content',
    key: banners.id,
    fields: {
      title: title(banners.title, bannerLimits.title),
      body: body(banners.body, bannerLimits.body, 'lines'),
      button: { ...linkLabel, via: links.bannerId },
    },
  },
  {
    code: 'pages',
    title: 'admin.pages.title',
    panel: 'content',
    key: pages.id,
    fields: { title: title(pages.title, 120), body: body(pages.body, 200_000, 'html') },
  },
  {
    code: 'menus',
    title: 'admin.menus.title',
    panel: 'content',
    key: links.id,
    where: sql`links.menu is not null`,
    fields: { label: linkLabel },
  },
];

const labelTexts: TextKind[] = [
  {
    code: 'tags',
    title: 'admin.tags.title',
    panel: 'products',
    key: tags.id,
    fields: { name: name(tags.name, 100) },
  },
  {
    code: 'tag-groups',
    title: 'admin.tag-groups.title',
    panel: 'products',
    key: tagGroups.id,
    fields: { name: name(tagGroups.name, 100) },
  },
  {
    code: 'attributes',
    title: 'admin.attributes.title',
    panel: 'products',
    key: attributes.id,
    fields: {
      name: name(attributes.name, 100),
      heading: { label: 'admin.translations.fields.heading', column: attributes.heading, most: 100 },
      unit: { label: 'admin.translations.fields.unit', column: attributes.unit, most: 30 },
    },
    // Attributes are grouped by their heading's text, and must stay together in every language.
    async afterSave({ db, store }, id) {
      const original = (heading: string): SQL => columnInLanguage(sql.raw(heading), store.language);
      await db.execute(sql`
        update attributes set heading = saved.heading from attributes saved
        where saved.id = ${id} and ${original('attributes.heading')} = ${original('saved.heading')}
          and attributes.heading <> saved.heading`);
    },
  },
  {
    code: 'manufacturers',
    title: 'admin.manufacturers.title',
    panel: 'products',
    key: manufacturers.id,
    caption: manufacturers.name,
    fields: { description: description(manufacturers.description, 2000) },
  },
];

const methodTexts = (kind: typeof methods.$inferSelect.kind): Pick<TextKind, 'key' | 'where' | 'fields'> => ({
  key: methods.code,
  where: sql`methods.kind = ${kind}`,
  fields: { name: name(methods.name, 100), description: description(methods.description, 1000) },
});

const seoTexts: TextKind = {
  code: 'seo',
  title: 'admin.seo.title',
  panel: 'settings',
  key: seoTemplates.storeId,
  afterSave: requireKnownVariablesInTranslations,
  fields: Object.fromEntries(
    templatedPages.flatMap((page) =>
      templateParts.map((part): [string, TextField] => [
        page + part,
        { label: `admin.seo.fields.${page}${part}`, column: seoTemplates[`${page}${part}`], most: 500 },
      ]),
    ),
  ),
};

export const textKinds: TextKind[] = [
  productTexts,
  categoryTexts,
  ...labelTexts,
  storeTexts,
  groupTexts,
  ...contentTexts,
  seoTexts,
  {
    code: 'promotions',
    title: 'promotions.title',
    panel: 'promotions',
    key: promotions.id,
    fields: { name: name(promotions.name, LONGEST_NAME) },
  },
  { code: 'shipping', title: 'admin.shipping.title', panel: 'shipping', ...methodTexts('shipping') },
  { code: 'payments', title: 'admin.payments.title', panel: 'payments', ...methodTexts('payment') },
  { code: 'order-totals', title: 'admin.order-totals.title', panel: 'settings', ...methodTexts('total') },
  {
    code: 'order-statuses',
    title: 'admin.order-statuses.title',
    panel: 'settings',
    key: orderStatuses.code,
    fields: { name: name(orderStatuses.name, 60) },
  },
  ...fieldTextKinds,
];
