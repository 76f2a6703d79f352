import { Megaphone } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription } from '@/components/admin/list/description';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import { bannerPlaces } from '@/lib/engine/content/banners/places';
import { getBanner, listBanners, type StaffBanner } from '@/lib/engine/content/banners/read-banners';
import { createBanner } from '@/lib/engine/content/banners/save-banner';

const tones = { running: 'success', scheduled: 'warning', ended: 'neutral', off: 'neutral' } as const;

export const bannerState = ({ state }: StaffBanner, { t }: View): ReactNode => (
  <Badge tone={tones[state]}>{t(`admin.banners.states.${state}`)}</Badge>
);

export const bannerList: ListDescription<StaffBanner> = {
  name: 'banners',
  icon: Megaphone,
  operation: listBanners,
  keyOf: ({ id }) => id,
  nameOf: ({ title }) => title,
  opens: getBanner,
  href: ({ id }) => editPath('banners', id),
  intro: ({ t }) => t('admin.banners.intro'),
  links: [{ label: 'admin.banners.add', href: '/admin/banners/new', isOffered: ({ may }) => may(createBanner) }],
  filters: [
    {
      name: 'place',
      label: 'admin.banners.place',
      all: 'admin.banners.anyPlace',
      choices: ({ t }) => bannerPlaces.map((value) => ({ value, label: t(`admin.banners.places.${value}`) })),
    },
  ],
  columns: [
    { label: 'admin.banners.headline', cell: ({ title }) => <span className="wrap-anywhere">{title}</span> },
    { label: 'admin.banners.place', secondary: true, cell: ({ place }, { t }) => t(`admin.banners.places.${place}`) },
    {
      label: 'admin.banners.audience',
      secondary: true,
      cell: ({ segment }, { t }) => <span className="wrap-anywhere">{segment ?? t('admin.banners.everybody')}</span>,
    },
    { label: 'admin.fields.status', cell: bannerState },
  ],
};
