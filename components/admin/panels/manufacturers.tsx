import { Factory } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import { editPath } from '@/components/admin/sections';
import { Thumbnail } from '@/components/admin/thumbnail';
import { currentView } from '@/components/admin/view';
import { getManufacturer, listManufacturers, type ManufacturerView } from '@/lib/engine/catalog/manufacturers';
import {
  createManufacturer,
  deleteManufacturer,
  mergeManufacturer,
  updateManufacturer,
} from '@/lib/engine/catalog/save-manufacturer';
import { asStaff } from '@/lib/web/call';

export const manufacturerList: ListDescription<ManufacturerView> = {
  name: 'manufacturers',
  icon: Factory,
  operation: listManufacturers,
  keyOf: ({ slug }) => slug,
  nameOf: ({ name }) => name,
  opens: getManufacturer,
  href: ({ slug }) => editPath('manufacturers', slug),
  intro: ({ t, store }) => t(store?.sharesProducts ? 'admin.manufacturers.shared' : 'admin.manufacturers.intro'),
  links: [
    {
      label: 'admin.manufacturers.add',
      href: '/admin/manufacturers/new',
      isOffered: ({ may }) => may(createManufacturer),
    },
  ],
  columns: [
    {
      label: 'admin.fields.name',
      cell: ({ name, logo }) => (
        <span className="wrap-anywhere flex items-center gap-3">
          <Thumbnail image={logo} />
          {name}
        </span>
      ),
    },
    {
      label: 'admin.manufacturers.website',
      secondary: true,
      cell: ({ website }) => <span className="wrap-anywhere text-muted">{website && new URL(website).hostname}</span>,
    },
    { label: 'admin.products.title', numeric: true, cell: ({ productCount }, { decimal }) => decimal(productCount) },
  ],
};

export const manufacturerForm: FormDescription<ManufacturerView, InputOf<typeof createManufacturer>> = {
  name: 'manufacturers',
  create: {
    operation: createManufacturer,
    title: 'admin.manufacturers.add',
    submit: 'admin.form.save',
    done: 'admin.manufacturers.added',
    next: () => '/admin/manufacturers',
  },
  edit: {
    load: (manufacturer) => asStaff(getManufacturer, { manufacturer }),
    identify: (manufacturer) => ({ manufacturer }),
    operations: [updateManufacturer],
    keyField: 'slug',
    nameOf: ({ name }) => name,
    remove: {
      operation: deleteManufacturer,
      warning: 'admin.manufacturers.deleteWarning',
      isOffered: ({ productCount }) => productCount === 0,
    },
    actions: (manufacturer) => <MergeButton manufacturer={manufacturer} />,
  },
  cards: (_view, manufacturer) => [
    {
      title: 'admin.form.details',
      description: 'admin.manufacturers.intro',
      fields: [
        { name: 'name', label: 'admin.fields.name', value: manufacturer?.name, half: true },
        {
          name: 'slug',
          label: 'admin.fields.slug',
          hint: manufacturer ? 'admin.fields.slugChange' : 'admin.fields.slugHint',
          value: manufacturer?.slug,
          blank: 'omit',
          half: true,
        },
        { name: 'description', kind: 'multiline', label: 'admin.fields.description', value: manufacturer?.description },
        {
          name: 'website',
          label: 'admin.manufacturers.website',
          hint: 'admin.manufacturers.websiteHint',
          value: manufacturer?.website,
          blank: 'null',
        },
        { name: 'logo', kind: 'picture', label: 'admin.manufacturers.logo', value: manufacturer?.logo, blank: 'null' },
      ],
    },
  ],
};

async function MergeButton({ manufacturer }: { manufacturer: ManufacturerView }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(mergeManufacturer) || !may(listManufacturers)) return null;
  const others = (await loadAll(listManufacturers)).filter(({ id }) => id !== manufacturer.id);
  if (others.length === 0) return null;
  const choices = [
    { value: '', label: t('admin.manufacturers.choose') },
    ...others.map(({ slug, name }) => ({ value: slug, label: name })),
  ];
  return (
    <TaskDialog
      operation={mergeManufacturer}
      input={{ manufacturer: manufacturer.slug }}
      fields={[{ name: 'into', kind: 'select', choices, label: 'admin.manufacturers.mergeInto' }]}
      look="danger"
      label={t('admin.manufacturers.merge')}
      title={t('admin.manufacturers.mergeTitle', { name: manufacturer.name })}
      intro={t('admin.manufacturers.mergeIntro', { count: manufacturer.productCount })}
      done="admin.manufacturers.merged"
      next="/admin/manufacturers/{slug}/edit"
    />
  );
}
