import { MapPinned } from 'lucide-react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { editPath } from '@/components/admin/sections';
import type { AreaView } from '@/lib/engine/tax/area';
import { createTaxArea, deleteTaxArea, getTaxArea, listTaxAreas, updateTaxArea } from '@/lib/engine/tax/areas';
import { asStaff } from '@/lib/web/call';
import { areaCards, areaListColumns } from './area-parts';
import { taxTabs } from './setup-tabs';
import { mayChangeTax, sharingNote, withSharingNote } from './shared-tax';

type TaxArea = AreaView & { id: string };

export const taxAreaList: ListDescription<TaxArea> = {
  name: 'tax-areas',
  icon: MapPinned,
  tabs: taxTabs,
  isNarrow: true,
  operation: listTaxAreas,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  opens: getTaxArea,
  href: ({ id }) => editPath('tax-areas', id),
  intro: (view) => withSharingNote(view.t('admin.tax-areas.intro'), view),
  links: [
    {
      label: 'admin.tax-areas.add',
      href: '/admin/tax-areas/new',
      isOffered: (view) => view.may(createTaxArea) && mayChangeTax(view),
    },
  ],
  stacks: true,
  columns: areaListColumns,
};

export const taxAreaForm: FormDescription<TaxArea, InputOf<typeof createTaxArea>> = {
  name: 'tax-areas',
  intro: sharingNote,
  create: {
    operation: createTaxArea,
    title: 'admin.tax-areas.add',
    submit: 'admin.form.save',
    done: 'admin.areas.added',
    next: () => '/admin/tax-areas',
  },
  edit: {
    load: (id) => asStaff(getTaxArea, { id }),
    identify: (id) => ({ id }),
    operations: [updateTaxArea],
    nameOf: ({ name }) => name,
    isLocked: (_area, view) => !mayChangeTax(view),
    remove: {
      operation: deleteTaxArea,
      warning: 'admin.tax-areas.deleteWarning',
      isOffered: (_area, view) => mayChangeTax(view),
    },
  },
  cards: areaCards,
};
