import type { CardDescription, FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { Tab } from '@/components/admin/tabs';
import { type Analytics, getAnalytics, setAnalyticsScript, setMeasurementId } from '@/lib/engine/content/seo/analytics';
import {
  getSeoTemplates,
  type SeoTemplates,
  templatedPages,
  templateParts,
  updateSeoTemplates,
  variablesOf,
} from '@/lib/engine/content/seo/templates';
import { getSettings } from '@/lib/engine/tenancy/settings';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { pathInLanguage } from '@/lib/platform/i18n/language-paths';
import type { Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { Panel } from './panel';

export const seoTabs: Tab[] = [
  { name: 'seo', operation: getSettings },
  { name: 'analytics', operation: getSettings },
  { name: 'analytics-script', operation: setAnalyticsScript },
];

/** What these forms show is public, and yet they are for those who may read the settings. */
const forStaff =
  <Item>(read: () => Promise<Item>) =>
  async (): Promise<Item> =>
    (await Promise.all([read(), asStaff(getSettings, {})]))[0];

const addressesCard = (store: Store, reader: string): CardDescription => ({
  title: 'admin.seo.addresses',
  description: 'admin.seo.addressesIntro',
  fields: [
    { name: 'sitemap', kind: 'copyable', label: 'admin.seo.sitemap', value: `${store.url}/sitemap.xml` },
    ...[store.language, ...store.furtherLanguages].map(
      (language): FieldDescription => ({
        name: `feed-${language}`,
        kind: 'copyable',
        label: 'admin.seo.feed',
        values: { language: nameOfLanguage(language, reader) },
        value: store.url + pathInLanguage(store, language, '/feeds/google.xml'),
      }),
    ),
  ],
});

const templatesForm: FormDescription<SeoTemplates> = {
  name: 'seo',
  tabs: seoTabs,
  intro: ({ t }) => t('admin.seo.intro'),
  edit: { load: forStaff(() => asStaff(getSeoTemplates, {})), identify: () => ({}), operations: [updateSeoTemplates] },
  cards: ({ store, language }, templates) => [
    ...templatedPages.map(
      (page): CardDescription => ({
        title: `admin.seo.pages.${page}`,
        fields: templateParts.map((part) => ({
          name: `${page}${part}`,
          label: `admin.seo.parts.${part}`,
          hint: part === 'Title' ? 'admin.seo.variables' : undefined,
          values: { variables: variablesOf[page].map((name) => `$${name}`).join(', ') },
          value: found(templates)[`${page}${part}`],
        })),
      }),
    ),
    addressesCard(found(store), language),
  ],
};

const loadAnalytics = forStaff(() => asStaff(getAnalytics, {}));

const analyticsForm: FormDescription<Analytics, InputOf<typeof setMeasurementId>> = {
  name: 'analytics',
  tabs: seoTabs,
  intro: ({ t }) => t('admin.analytics.intro'),
  edit: { load: loadAnalytics, identify: () => ({}), operations: [setMeasurementId] },
  cards: (_view, analytics) => [
    {
      title: 'admin.analytics.google',
      description: analytics?.script ? 'admin.analytics.hasScript' : undefined,
      fields: [
        {
          name: 'measurementId',
          label: 'admin.analytics.measurementId',
          hint: 'admin.analytics.measurementIdHint',
          value: analytics?.measurementId,
          half: true,
        },
      ],
    },
  ],
};

const scriptForm: FormDescription<Analytics, InputOf<typeof setAnalyticsScript>> = {
  name: 'analytics-script',
  tabs: seoTabs,
  intro: ({ t }) => t('admin.analytics.intro'),
  edit: { load: loadAnalytics, identify: () => ({}), operations: [setAnalyticsScript] },
  cards: (_view, analytics) => [
    {
      title: 'admin.analytics-script.tab',
      description: 'admin.analytics-script.warning',
      fields: [
        {
          name: 'script',
          kind: 'multiline',
          rows: 10,
          label: 'admin.analytics-script.script',
          hint: 'admin.analytics-script.scriptHint',
          value: analytics?.script,
        },
      ],
    },
  ],
};

export const seoPanels: Panel[] = [templatesForm, analyticsForm, scriptForm].map((form) => ({ form }));
