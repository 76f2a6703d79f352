import type { FieldDescription, InputOf } from '@/components/admin/form/description';
import { segmentChoices } from '@/components/admin/segments/segment-choices';
import type { View } from '@/components/admin/view';
import { bannerPlaces } from '@/lib/engine/content/banners/places';
import type { StaffBanner } from '@/lib/engine/content/banners/read-banners';
import type { createBanner } from '@/lib/engine/content/banners/save-banner';
import { toMoment } from '@/lib/platform/time/wall-clock';

export type BannerFields = Record<'message' | 'showing', FieldDescription<InputOf<typeof createBanner>>[]>;

/** All but its link. */
export async function bannerFields(view: View, banner: Partial<StaffBanner> = {}): Promise<BannerFields> {
  const { t, store, timeZone } = view;
  const { title, body, place = 'top', segmentId, startsAt, endsAt, priority = 0, active = true } = banner;
  const optional = { blank: 'null', half: true } as const;
  return {
    message: [
      { name: 'title', label: 'admin.banners.headline', value: title },
      { name: 'body', label: 'admin.banners.body', hint: 'admin.banners.bodyHint', value: body },
    ],
    showing: [
      {
        ...{ name: 'place', kind: 'select', label: 'admin.banners.place', value: place, half: true },
        choices: bannerPlaces.map((value) => ({ value, label: t(`admin.banners.places.${value}`) })),
      },
      {
        ...{ ...optional, name: 'segmentId', kind: 'select', label: 'admin.banners.audience', value: segmentId },
        hint: store?.usesCustomerTags ? 'admin.banners.audienceHint' : 'admin.banners.tagsOff',
        choices: [{ value: '', label: t('admin.banners.everybody') }, ...(await segmentChoices(view))],
      },
      {
        ...{ ...optional, name: 'startsAt', kind: 'moment', label: 'admin.specials.starts' },
        ...{ hint: 'admin.specials.startsHint', values: { zone: timeZone.replaceAll('_', ' ') } },
        value: startsAt && toMoment(startsAt, timeZone, 'start'),
      },
      {
        ...{
          ...optional,
          name: 'endsAt',
          kind: 'moment',
          label: 'admin.specials.ends',
          hint: 'admin.specials.endsHint',
        },
        value: endsAt && toMoment(endsAt, timeZone, 'end'),
      },
      {
        ...{ name: 'priority', kind: 'wholeNumber', value: priority, half: true },
        ...{ label: 'admin.banners.priority', hint: 'admin.banners.priorityHint' },
      },
      {
        name: 'active',
        kind: 'checkbox',
        isChecked: active,
        label: 'admin.banners.active',
        hint: 'admin.banners.activeHint',
      },
    ],
  };
}
