'use client';

import type { ReactNode } from 'react';
import { Combobox, type PickerProps } from '@/components/admin/form/combobox';
import { fullName } from '@/components/admin/orders/full-name';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import type { ManagedCustomer } from '@/lib/engine/customers/manage-customers';

/** `value` is what a rule knows it by. */
export interface Named {
  value: string;
  name: string;
  note?: string;
}

const byId = ({ id, name }: { id: string; name: string }): Named => ({ value: id, name });

const sources = {
  categories: {
    route: '/admin/categories',
    named: ({ slug, name, ancestors }: CategoryView): Named => ({
      ...{ value: slug, name },
      note: ancestors.map((ancestor) => ancestor.name).join(' › '),
    }),
  },
  manufacturers: {
    route: '/admin/manufacturers',
    named: ({ slug, name }: { slug: string; name: string }): Named => ({ value: slug, name }),
  },
  customers: {
    route: '/admin/customers',
    named: (customer: ManagedCustomer): Named => ({
      value: customer.email,
      name: fullName(customer),
      note: customer.email,
    }),
  },
  groups: { route: '/admin/customer-groups', named: byId },
  segments: { route: '/admin/promotion-segments', named: byId },
};

interface NamePickerProps extends PickerProps<Named> {
  kind: keyof typeof sources;
  /** What to offer when nothing matches the text. */
  otherwise?(text: string): Named[];
}

export function NamePicker({ kind, otherwise, ...picker }: NamePickerProps): ReactNode {
  const { route, named } = sources[kind];
  return (
    <Combobox
      {...picker}
      route={route}
      words="namePicker"
      choicesOf={(items: never[], text) =>
        items.length > 0 ? items.map((item) => named(item)) : (otherwise?.(text) ?? [])
      }
      draw={(choice) => <NameLabel {...choice} />}
    />
  );
}

export function NameLabel({ name, note }: Named): ReactNode {
  return (
    <span className="wrap-anywhere min-w-0 grow py-0.5">
      {name} {note && <span className="block text-muted text-xs">{note}</span>}
    </span>
  );
}
