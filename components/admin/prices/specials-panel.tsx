import { BadgePercent } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { momentText } from '@/components/admin/period';
import { editPath } from '@/components/admin/sections';
import { currentView, type View } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { getSpecial, listSpecials, type SpecialView, specialStates } from '@/lib/engine/catalog/prices/read-specials';
import { createSpecial, deleteSpecial, updateSpecial } from '@/lib/engine/catalog/prices/save-special';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { asStaff } from '@/lib/web/call';
import { type SpecialField, termFields, variantFields } from './special-fields';

const tones = { running: 'success', scheduled: 'warning', ended: 'neutral' } as const;

function cheapest(amount: number, isAlone: boolean, { t, money }: View): string {
  return isAlone ? money(amount) : t('admin.specials.from', { price: money(amount) });
}

const note = (text: ReactNode): ReactNode => <span className="block font-normal text-muted text-xs">{text}</span>;

export const specialList: ListDescription<SpecialView, SortOf<typeof listSpecials>> = {
  name: 'specials',
  icon: BadgePercent,
  operation: listSpecials,
  keyOf: ({ id }) => id,
  nameOf: ({ productName, variantName }) => [productName, variantName].filter(Boolean).join(' · '),
  opens: getSpecial,
  href: ({ id }) => editPath('specials', id),
  intro: ({ t }) => t('admin.specials.intro'),
  links: [{ label: 'admin.specials.add', href: '/admin/specials/new', isOffered: ({ may }) => may(createSpecial) }],
  defaultSort: ['state', 'asc'],
  filters: [
    {
      name: 'state',
      label: 'admin.fields.status',
      all: 'admin.specials.anyState',
      choices: ({ t }) => specialStates.map((value) => ({ value, label: t(`admin.specials.states.${value}`) })),
    },
  ],
  bulkActions: [
    {
      label: 'admin.specials.delete',
      done: 'admin.specials.deleted',
      question: { title: 'admin.specials.deleteTitle', body: 'admin.specials.deleteBody' },
      operation: deleteSpecial,
      input: (id) => ({ id }),
    },
  ],
  columns: [
    {
      label: 'admin.specials.product',
      sort: ['product', 'asc'],
      cell: ({ productName, variantName }) => (
        <span className="wrap-anywhere">
          {productName}
          {variantName && note(variantName)}
        </span>
      ),
    },
    {
      label: 'admin.fields.status',
      sort: ['state', 'asc'],
      cell: ({ state }, { t }) => <Badge tone={tones[state]}>{t(`admin.specials.states.${state}`)}</Badge>,
    },
    {
      label: 'admin.specials.starts',
      sort: ['startsAt', 'desc'],
      secondary: true,
      cell: ({ startsAt }, view) => momentText(startsAt, 'start', view),
    },
    {
      label: 'admin.specials.ends',
      sort: ['endsAt', 'asc'],
      secondary: true,
      cell: ({ endsAt }, view) => (endsAt ? momentText(endsAt, 'end', view) : view.t('admin.specials.noEnd')),
    },
    {
      label: 'admin.specials.regular',
      numeric: true,
      secondary: true,
      cell: ({ cheapest: { regular, isAlone } }, view) => cheapest(regular, isAlone, view),
    },
    {
      label: 'admin.specials.special',
      numeric: true,
      cell: ({ percentOff, cheapest: { reduced, isAlone } }, view) => (
        <>
          {cheapest(reduced, isAlone || !percentOff, view)}
          {percentOff && note(view.t('admin.specials.off', { percent: view.percent(percentOff) }))}
        </>
      ),
    },
  ],
};

async function ProductLink({ slug }: { slug: string }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(getStaffProduct)) return null;
  return (
    <Link
      href={`/admin/products/${encodeURIComponent(slug)}/prices`}
      className={buttonClass({ tone: 'secondary', size: 'small' })}
    >
      {t('admin.specials.product')}
    </Link>
  );
}

async function subjectFields(view: View, special?: SpecialView): Promise<SpecialField[]> {
  if (!special)
    return [{ name: 'product', kind: 'product', label: 'admin.specials.product', hint: 'admin.specials.productHint' }];
  if (!view.may(getStaffProduct)) return [];
  return variantFields(view, await asStaff(getStaffProduct, { product: special.product }), special);
}

export const specialForm: FormDescription<SpecialView, InputOf<typeof createSpecial>> = {
  name: 'specials',
  create: {
    operation: createSpecial,
    title: 'admin.specials.add',
    submit: 'admin.form.save',
    done: 'admin.specials.added',
    next: () => '/admin/specials',
  },
  edit: {
    load: (id) => asStaff(getSpecial, { id }),
    identify: (id) => ({ id }),
    operations: [updateSpecial],
    nameOf: specialList.nameOf,
    remove: { operation: deleteSpecial, warning: 'admin.specials.deleteWarning' },
    actions: ({ product }) => <ProductLink slug={product} />,
  },
  cards: async (view, special) => [
    {
      title: 'admin.specials.special',
      fields: [...(await subjectFields(view, special)), ...termFields(view, special)],
    },
  ],
};
