import { FolderTree, House, type LucideIcon, Package, ReceiptText, Settings, Store, Upload, Users } from 'lucide-react';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Access, Panel } from '@/lib/platform/operations/access';

interface NavigationGroup {
  label?: MessageKey;
  entries: { href: string; label: MessageKey; icon: LucideIcon; access: Access }[];
}

const toRead = (panel: Panel): Access => ({ panel, right: 'read' });

export const storeNavigation: NavigationGroup[] = [
  { entries: [{ href: '/admin', label: 'admin.dashboard.title', icon: House, access: toRead('dashboard') }] },
  {
    label: 'admin.shell.groups.sales',
    entries: [
      { href: '/admin/orders', label: 'admin.orders.title', icon: ReceiptText, access: toRead('orders') },
      { href: '/admin/customers', label: 'admin.customers.title', icon: Users, access: toRead('customers') },
    ],
  },
  {
    label: 'admin.shell.groups.catalogue',
    entries: [
      { href: '/admin/products', label: 'admin.products.title', icon: Package, access: toRead('products') },
      { href: '/admin/categories', label: 'admin.categories.title', icon: FolderTree, access: toRead('categories') },
      {
        href: '/admin/import',
        label: 'admin.shell.import',
        icon: Upload,
        access: { panel: 'imports', right: 'insert' },
      },
    ],
  },
  {
    label: 'admin.shell.groups.store',
    entries: [{ href: '/admin/settings', label: 'admin.settings.title', icon: Settings, access: toRead('settings') }],
  },
];

export const mallNavigation: NavigationGroup[] = [
  {
    label: 'admin.shell.groups.mall',
    entries: [{ href: '/admin/stores', label: 'admin.stores.title', icon: Store, access: 'super-user' }],
  },
];
