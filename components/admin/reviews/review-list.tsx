import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormDescription } from '@/components/admin/form/description';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import type { Tab } from '@/components/admin/tabs';
import type { View } from '@/components/admin/view';
import { reviewModes, reviewStatuses } from '@/lib/engine/catalog/reviews/schema';
import {
  deleteReview,
  getReview,
  listReviews,
  type StaffReview,
  updateReview,
} from '@/lib/engine/marketing/reviews/moderation';
import { getReviewSettings, type ReviewSettings, updateReviewSettings } from '@/lib/engine/marketing/reviews/settings';
import { asStaff } from '@/lib/web/call';
import { ReviewStars, ReviewStatus } from './review-parts';

export const reviewTabs: Tab[] = [
  { name: 'reviews', operation: listReviews },
  { name: 'review-settings', operation: getReviewSettings },
];

/** A row's key says which wording was on the screen, so that no other gets approved. */
function readKey(key: string): { id?: string; writtenAt?: string } {
  const [id, writtenAt] = key.split(' ');
  return { id, writtenAt };
}

export const reviewList: ListDescription<StaffReview, SortOf<typeof listReviews>> = {
  name: 'reviews',
  icon: Star,
  tabs: reviewTabs,
  operation: listReviews,
  keyOf: ({ id, writtenAt }) => `${id} ${writtenAt}`,
  nameOf: ({ title }) => title,
  opens: getReview,
  href: ({ id }) => `/admin/reviews/${id}`,
  intro: ({ t, store }) => t(store?.sharesProducts ? 'admin.reviews.introShared' : 'admin.reviews.intro'),
  defaultSort: ['status', 'asc'],
  filters: [
    {
      name: 'status',
      label: 'admin.fields.status',
      all: 'admin.reviews.anyStatus',
      choices: ({ t }) => reviewStatuses.map((value) => ({ value, label: t(`admin.reviews.statuses.${value}`) })),
    },
    {
      name: 'rating',
      label: 'admin.reviews.rating',
      all: 'admin.reviews.anyRating',
      choices: ({ t }) =>
        [5, 4, 3, 2, 1].map((rating) => ({ value: String(rating), label: t('admin.reviews.stars', { rating }) })),
    },
  ],
  bulkActions: [
    {
      label: 'admin.reviews.approve',
      done: 'admin.reviews.approvedMany',
      operation: updateReview,
      input: (key) => ({ ...readKey(key), status: 'approved' }),
    },
    {
      label: 'admin.reviews.reject',
      done: 'admin.reviews.rejectedMany',
      operation: updateReview,
      input: (key) => ({ ...readKey(key), status: 'rejected' }),
    },
    {
      label: 'admin.form.delete',
      done: 'admin.reviews.deletedMany',
      question: { title: 'admin.reviews.deleteMany', body: 'admin.reviews.deleteWarning' },
      operation: deleteReview,
      input: readKey,
    },
  ],
  columns: [
    { label: 'admin.reviews.review', sort: ['rating', 'desc'], cell: reviewCell },
    { label: 'admin.products.product', secondary: true, cell: ({ product }) => product.name },
    { label: 'admin.reviews.author', secondary: true, cell: authorCell },
    {
      label: 'admin.reviews.written',
      sort: ['writtenAt', 'desc'],
      secondary: true,
      cell: ({ writtenAt }, { date }) => <span className="whitespace-nowrap text-muted">{date(writtenAt)}</span>,
    },
    { label: 'admin.fields.status', sort: ['status', 'asc'], cell: ({ status }) => <ReviewStatus status={status} /> },
  ],
};

function reviewCell({ rating, title, text, product }: StaffReview): ReactNode {
  return (
    <span className="wrap-anywhere block max-w-md py-1">
      <span className="flex flex-wrap items-center gap-x-2">
        <ReviewStars rating={rating} />
        {title}
      </span>
      <span className="line-clamp-3 font-normal text-muted">{text}</span>
      <span className="block font-normal text-xs md:hidden">{product.name}</span>
    </span>
  );
}

function authorCell({ authorName, author, isVerified }: StaffReview, { t }: View): ReactNode {
  return (
    <>
      {authorName}
      {isVerified && <span className="block text-muted text-xs">{t('admin.reviews.verified')}</span>}
      {!author && <span className="block text-muted text-xs">{t('admin.reviews.elsewhere')}</span>}
    </>
  );
}

export const reviewSettingsForm: FormDescription<ReviewSettings, 'mode'> = {
  name: 'review-settings',
  tabs: reviewTabs,
  edit: { load: () => asStaff(getReviewSettings, {}), identify: () => ({}), operations: [updateReviewSettings] },
  cards: ({ t }, settings) => [
    {
      title: 'admin.review-settings.moderation',
      description: 'admin.review-settings.intro',
      fields: [
        {
          name: 'mode',
          kind: 'select',
          label: 'admin.review-settings.mode',
          hint: 'admin.review-settings.modeHint',
          value: settings?.mode,
          choices: reviewModes.map((value) => ({ value, label: t(`admin.review-settings.modes.${value}`) })),
        },
      ],
    },
  ],
};
