import type { LucideIcon } from 'lucide-react';
import {
  ChartColumn,
  FolderTree,
  House,
  IdCard,
  Mail,
  Package,
  ReceiptText,
  ScrollText,
  Settings,
  ShieldCheck,
  Store,
  Tags,
  Upload,
  Users,
} from 'lucide-react';
import type { SectionWith } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import { listRoles } from '@/lib/engine/access/roles';
import { listStaff } from '@/lib/engine/access/store-staff';
import { listUsers } from '@/lib/engine/access/users';
import { listCategories } from '@/lib/engine/catalog/read-categories';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { listGroups } from '@/lib/engine/customers/groups';
import { listCustomers } from '@/lib/engine/customers/manage-customers';
import { listMallOutbox, listOutbox } from '@/lib/engine/mail/outbox';
import { listStores } from '@/lib/engine/mall/list-stores';
import { getMallSettings } from '@/lib/engine/mall/mall-settings';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { listAudit, listMallAudit } from '@/lib/engine/reports/audit-log';
import { getOverview } from '@/lib/engine/reports/overview';
import { getSalesByStore } from '@/lib/engine/reports/sales-by-store';
import { getSettings } from '@/lib/engine/tenancy/settings';
import { listImports } from '@/lib/engine/transfer/imports';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Operation } from '@/lib/platform/operations/define';

interface NavigationGroup {
  label?: MessageKey;
  /** An entry is shown to those who may run the operation behind it, at the hostname where it answers. */
  entries: { href: string; label: MessageKey; icon: LucideIcon; operation: Operation }[];
}

const entry = (
  name: SectionWith<'title'>,
  icon: LucideIcon,
  operation: Operation,
): NavigationGroup['entries'][number] => ({
  href: `/admin/${name}`,
  label: `admin.${name}.title`,
  icon,
  operation,
});

const navigation: NavigationGroup[] = [
  { entries: [{ ...entry('dashboard', House, getOverview), href: '/admin' }] },
  {
    label: 'admin.shell.groups.sales',
    entries: [
      entry('orders', ReceiptText, listOrders),
      entry('customers', Users, listCustomers),
      entry('groups', Tags, listGroups),
    ],
  },
  {
    label: 'admin.shell.groups.catalogue',
    entries: [
      entry('products', Package, listStaffProducts),
      entry('categories', FolderTree, listCategories),
      { href: '/admin/import', label: 'admin.shell.import', icon: Upload, operation: listImports },
    ],
  },
  {
    label: 'admin.shell.groups.store',
    entries: [
      entry('settings', Settings, getSettings),
      entry('staff', IdCard, listStaff),
      entry('audit', ScrollText, listAudit),
      entry('outbox', Mail, listOutbox),
    ],
  },
  {
    label: 'admin.shell.groups.mall',
    entries: [
      entry('stores', Store, listStores),
      entry('sales', ChartColumn, getSalesByStore),
      entry('users', IdCard, listUsers),
      entry('roles', ShieldCheck, listRoles),
      entry('mall-audit', ScrollText, listMallAudit),
      entry('mall-outbox', Mail, listMallOutbox),
      entry('mall-settings', Settings, getMallSettings),
    ],
  },
];

export function navigationFor(may: View['may']): NavigationGroup[] {
  return navigation
    .map((group) => ({ ...group, entries: group.entries.filter(({ operation }) => may(operation)) }))
    .filter((group) => group.entries.length > 0);
}
