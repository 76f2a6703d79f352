import { MapPinned } from 'lucide-react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import {
  createDeliveryArea,
  deleteDeliveryArea,
  getDeliveryArea,
  listDeliveryAreas,
  updateDeliveryArea,
} from '@/lib/engine/pricing/delivery-areas';
import type { AreaView } from '@/lib/engine/tax/area';
import { asStaff } from '@/lib/web/call';
import { areaCards, areaListColumns } from './area-parts';
import { shippingTabs } from './setup-tabs';

type DeliveryArea = AreaView & { code: string };

export const deliveryAreaList: ListDescription<DeliveryArea> = {
  name: 'delivery-areas',
  icon: MapPinned,
  tabs: shippingTabs,
  isNarrow: true,
  operation: listDeliveryAreas,
  keyOf: ({ code }) => code,
  nameOf: ({ name }) => name,
  opens: getDeliveryArea,
  href: ({ code }) => editPath('delivery-areas', code),
  intro: ({ t }) => t('admin.delivery-areas.intro'),
  links: [
    {
      label: 'admin.delivery-areas.add',
      href: '/admin/delivery-areas/new',
      isOffered: ({ may }) => may(createDeliveryArea),
    },
  ],
  stacks: true,
  columns: areaListColumns,
};

export const deliveryAreaForm: FormDescription<DeliveryArea, InputOf<typeof createDeliveryArea>> = {
  name: 'delivery-areas',
  create: {
    operation: createDeliveryArea,
    title: 'admin.delivery-areas.add',
    submit: 'admin.form.save',
    done: 'admin.areas.added',
    next: () => '/admin/delivery-areas',
  },
  edit: {
    load: (code) => asStaff(getDeliveryArea, { code }),
    identify: (code) => ({ code }),
    operations: [updateDeliveryArea],
    nameOf: ({ name }) => name,
    remove: { operation: deleteDeliveryArea, warning: 'admin.delivery-areas.deleteWarning' },
  },
  cards: areaCards,
};

/** None, for staff who may not read delivery areas. */
export async function deliveryAreaChoices({ may }: View): Promise<Choice[]> {
  return may(listDeliveryAreas)
    ? (await loadAll(listDeliveryAreas)).map(({ code, name }) => ({ value: code, label: name }))
    : [];
}
