import type { FieldDescription } from '@/components/admin/form/description';
import type { View } from '@/components/admin/view';
import type { SharingWish } from '@/lib/engine/mall/siblings';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { storeChoices } from './store-choices';

// What opening a store and cloning one both ask.

export const nameFields = (): FieldDescription<'name' | 'slug'>[] => [
  { name: 'name', label: 'admin.fields.storeName', half: true },
  { name: 'slug', kind: 'subdomain', of: mallUrl(), label: 'admin.fields.slug', half: true },
];

export async function sharingFields(
  { t }: View,
  isClone: boolean,
): Promise<FieldDescription<keyof SharingWish | 'ownDatabase'>[]> {
  const choices = [
    { value: '', label: t('admin.stores.noSharing') },
    ...(await storeChoices(({ ownDatabase }) => !ownDatabase)),
  ];
  const sibling = { kind: 'select' as const, choices, blank: 'null' as const, half: true };
  return [
    {
      ...sibling,
      name: 'shareCustomersWith',
      label: 'admin.stores.shareCustomers',
      hint: 'admin.stores.shareCustomersHint',
    },
    {
      ...sibling,
      name: 'shareProductsWith',
      label: 'admin.stores.shareProducts',
      hint: isClone ? 'admin.clone.shareProductsHint' : 'admin.stores.shareProductsHint',
    },
    { name: 'ownDatabase', kind: 'checkbox', label: 'admin.stores.ownDatabase', hint: 'admin.stores.ownDatabaseHint' },
  ];
}

/** Left blank, the store has no administrator until one is invited. */
export const administratorFields: FieldDescription<`admin.${string}`>[] = [
  { name: 'admin.email', kind: 'email', label: 'admin.stores.adminEmail', blank: 'omit', half: true },
  {
    name: 'admin.password',
    kind: 'password',
    label: 'admin.stores.adminPassword',
    hint: 'admin.stores.passwordHint',
    blank: 'omit',
    half: true,
  },
];
