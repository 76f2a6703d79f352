import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { ProductStatus } from '@/components/admin/products/product-status';
import { editPath } from '@/components/admin/sections';
import { Thumbnail } from '@/components/admin/thumbnail';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import type { NotificationView } from '@/lib/engine/marketing/notifications/read-notifications';
import { notificationKinds } from '@/lib/engine/marketing/notifications/schema';
import { deleteNotification, listNotifications } from '@/lib/engine/marketing/notifications/staff-notifications';

export const notificationList: ListDescription<NotificationView, SortOf<typeof listNotifications>> = {
  name: 'notifications',
  icon: Bell,
  operation: listNotifications,
  keyOf: ({ id }) => id,
  nameOf: ({ name, email }) => `${name}, ${email}`,
  opens: getStaffProduct,
  href: ({ slug }) => editPath('products', slug),
  intro: ({ t }) => t('admin.notifications.intro'),
  defaultSort: ['createdAt', 'desc'],
  filters: [
    {
      name: 'kind',
      label: 'admin.notifications.kind',
      all: 'admin.notifications.anyKind',
      choices: ({ t }) => notificationKinds.map((value) => ({ value, label: t(`admin.notifications.kinds.${value}`) })),
    },
  ],
  bulkActions: [
    {
      label: 'admin.form.delete',
      done: 'admin.notifications.deleted',
      question: { title: 'admin.notifications.deleteTitle', body: 'admin.notifications.deleteBody' },
      operation: deleteNotification,
      input: (id) => ({ id }),
    },
  ],
  columns: [
    { label: 'admin.products.product', sort: ['name', 'asc'], cell: productCell },
    { label: 'admin.notifications.kind', cell: ({ kind }, { t }) => t(`admin.notifications.kinds.${kind}`) },
    {
      label: 'admin.fields.email',
      sort: ['email', 'asc'],
      secondary: true,
      cell: ({ email, isGuest }, { t }) => (
        <span className="wrap-anywhere">
          {email} {isGuest && <Badge>{t('admin.notifications.guest')}</Badge>}
        </span>
      ),
    },
    {
      label: 'admin.notifications.since',
      sort: ['createdAt', 'desc'],
      secondary: true,
      cell: ({ createdAt }, { date }) => <span className="whitespace-nowrap text-muted">{date(createdAt)}</span>,
    },
  ],
};

function productCell({ name, options, image, isPublished, email }: NotificationView): ReactNode {
  return (
    <span className="wrap-anywhere flex items-center gap-3">
      <Thumbnail image={image} />
      <span>
        {name} {!isPublished && <ProductStatus published={false} />}
        <span className="block font-normal text-muted text-xs">{options}</span>
        <span className="block font-normal text-muted text-xs md:hidden">{email}</span>
      </span>
    </span>
  );
}
