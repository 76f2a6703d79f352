import type { View } from '@/components/admin/view';
import type { OrderField } from '@/lib/engine/orders/edit-order';
import { mayEditOrderField } from '@/lib/engine/orders/edit-order';
import { found } from '@/lib/platform/operations/problem';

export const mayChange = ({ actor, store }: View, field: OrderField): boolean =>
  mayEditOrderField(actor, found(store), field);
