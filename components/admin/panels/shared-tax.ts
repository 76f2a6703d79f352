import type { View } from '@/components/admin/view';

// Classes, areas and rates belong to the customer pool, so where that is shared, changing them takes a privilege.

export const mayChangeTax = ({ store, holds }: View): boolean => !store?.sharesCustomers || holds('editSharedTax');

export function withSharingNote(intro: string, view: View): string {
  if (!view.store?.sharesCustomers) return intro;
  return `${intro} ${view.t(mayChangeTax(view) ? 'admin.tax-rates.shared' : 'admin.tax-rates.sharedLocked')}`.trim();
}

export const sharingNote = (view: View): string => withSharingNote('', view);
