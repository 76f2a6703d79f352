import { z } from 'zod';
import { inLanguage, withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { text } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { type TemplateFacts, templateVariables, variablesIn } from './fill-template';
import { seoTemplates } from './schema';

export const templatedPages = ['home', 'product', 'category', 'manufacturer'] as const;
export const templateParts = ['Title', 'Description', 'Keywords'] as const;
export type TemplatedPage = (typeof templatedPages)[number];
type TemplateName = `${TemplatedPage}${(typeof templateParts)[number]}`;

export const defaultTemplates: Record<TemplateName, string> = {
  homeTitle: '$store',
  homeDescription: '$description',
  homeKeywords: '',
  productTitle: '$name · $store',
  productDescription: '$description',
  productKeywords: '$name, $manufacturer, $model, $category',
  categoryTitle: '$category · $store',
  categoryDescription: '$description',
  categoryKeywords: '$category',
  manufacturerTitle: '$manufacturer · $store',
  manufacturerDescription: '$description',
  manufacturerKeywords: '$manufacturer',
};

export const variablesOf: Record<TemplatedPage, readonly (keyof TemplateFacts)[]> = {
  home: ['description', 'store'],
  product: templateVariables,
  category: ['name', 'category', 'description', 'store'],
  manufacturer: ['name', 'manufacturer', 'description', 'store'],
};

const byTemplate = <Value>(make: (name: TemplateName) => Value): Record<TemplateName, Value> =>
  Object.fromEntries(Object.keys(defaultTemplates).map((name) => [name, make(name as TemplateName)])) as Record<
    TemplateName,
    Value
  >;

const templatesView = z.object(byTemplate(() => z.string()));
export type SeoTemplates = z.output<typeof templatesView>;

async function readTemplates({ db, language }: StoreContext): Promise<SeoTemplates> {
  const [row] = await db.select().from(seoTemplates);
  return byTemplate((name) => inLanguage(row?.[name] ?? {}, language) || defaultTemplates[name]);
}

export const getSeoTemplates = defineOperation({
  name: 'getSeoTemplates',
  summary: "Read the templates of the pages' titles, descriptions and keywords",
  route: 'GET /seo-templates',
  access: 'public',
  input: z.object({}),
  output: templatesView,
  run: readTemplates,
});

function requireKnownVariables(templates: Partial<SeoTemplates>): void {
  for (const page of templatedPages) {
    const known: readonly string[] = variablesOf[page];
    for (const part of templateParts) {
      const unknown = variablesIn(templates[`${page}${part}`] ?? '').find((name) => !known.includes(name));
      if (unknown)
        throw invalidField(page + part, 'unknownSeoVariable', {
          name: `$${unknown}`,
          known: known.map((name) => `$${name}`).join(', '),
        });
    }
  }
}

export async function requireKnownVariablesInTranslations({ db }: StoreContext): Promise<void> {
  const [row] = await db.select().from(seoTemplates);
  requireKnownVariables(byTemplate((name) => Object.values(row?.[name] ?? {}).join(' ')));
}

export const updateSeoTemplates = defineOperation({
  name: 'updateSeoTemplates',
  summary: 'Change the templates that are named. A blank one goes back to its default.',
  route: 'PATCH /admin/seo-templates',
  access: { panel: 'settings', right: 'edit' },
  input: z.object(byTemplate(() => text(500))).partial(),
  output: templatesView,
  before: readTemplates,
  async run(context, changes) {
    const { db, store, language } = context;
    requireKnownVariables(changes);
    await db.insert(seoTemplates).values({}).onConflictDoNothing();
    const [before] = await db.select().from(seoTemplates).for('no key update');
    // A default is not stored, so that it does not ask to be translated.
    const own = (name: TemplateName): string | undefined =>
      changes[name] === defaultTemplates[name] ? '' : changes[name];
    await db.update(seoTemplates).set(byTemplate((name) => withText(before?.[name], language, own(name))));
    context.invalidate(`store:${store.id}`);
    return readTemplates(context);
  },
});
