import { Shapes } from 'lucide-react';
import { cache } from 'react';
import { Badge } from '@/components/admin/badge';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { load } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import type { TaxClassView } from '@/lib/engine/tax/classes';
import {
  createTaxClass,
  deleteTaxClass,
  getTaxClass,
  getTaxClasses,
  listTaxClasses,
  updateTaxClass,
} from '@/lib/engine/tax/classes';
import { asStaff } from '@/lib/web/call';
import { taxTabs } from './setup-tabs';
import { mayChangeTax, sharingNote, withSharingNote } from './shared-tax';

export const taxClassChoices = cache(
  async (): Promise<Choice[]> =>
    (await load(getTaxClasses, {})).items.map(({ code, name }) => ({ value: code, label: name })),
);

const isChangeable = ({ isShipped }: TaxClassView, view: View): boolean => !isShipped && mayChangeTax(view);

export const taxClassList: ListDescription<TaxClassView> = {
  name: 'tax-classes',
  icon: Shapes,
  tabs: taxTabs,
  isNarrow: true,
  operation: listTaxClasses,
  keyOf: ({ code }) => code,
  nameOf: ({ name }) => name,
  opens: getTaxClass,
  href: ({ code, isShipped }) => (isShipped ? `/admin/tax-rates?taxClass=${code}` : editPath('tax-classes', code)),
  intro: (view) => withSharingNote(view.t('admin.tax-classes.intro'), view),
  links: [
    {
      label: 'admin.tax-classes.add',
      href: '/admin/tax-classes/new',
      isOffered: (view) => view.may(createTaxClass) && mayChangeTax(view),
    },
  ],
  columns: [
    {
      label: 'admin.fields.name',
      cell: ({ name, isShipped }, { t }) => (
        <span className="wrap-anywhere flex items-center gap-2">
          {name}
          {isShipped && <Badge>{t('admin.tax-classes.builtIn')}</Badge>}
        </span>
      ),
    },
  ],
};

export const taxClassForm: FormDescription<TaxClassView, InputOf<typeof createTaxClass>> = {
  name: 'tax-classes',
  intro: sharingNote,
  create: {
    operation: createTaxClass,
    title: 'admin.tax-classes.add',
    submit: 'admin.form.save',
    done: 'admin.tax-classes.added',
    next: () => '/admin/tax-classes',
  },
  edit: {
    load: (code) => asStaff(getTaxClass, { code }),
    identify: (code) => ({ code }),
    operations: [updateTaxClass],
    nameOf: ({ name }) => name,
    isLocked: (taxClass, view) => !isChangeable(taxClass, view),
    remove: { operation: deleteTaxClass, warning: 'admin.tax-classes.deleteWarning', isOffered: isChangeable },
  },
  cards: (_view, taxClass) => [
    {
      title: 'admin.form.details',
      fields: [{ name: 'name', label: 'admin.fields.name', hint: 'admin.tax-classes.nameHint', value: taxClass?.name }],
    },
  ],
};
