import type { CardDescription, FormDescription } from '@/components/admin/form/description';
import type { Panel } from '@/components/admin/panels/panel';
import type { View } from '@/components/admin/view';
import { issueGiftCard, issueGiftCertificate } from '@/lib/engine/orders/gifts/give-gifts';
import type { StaffGift } from '@/lib/engine/orders/gifts/staff-gifts';
import { found } from '@/lib/platform/operations/problem';
import { cardList, certificateList } from './gift-lists';
import { giftPath } from './gift-parts';
import { promotionChoices } from './promotion-choices';

function recipientCard({ store, language: reading }: View): CardDescription {
  const { language, furtherLanguages } = found(store);
  const names = new Intl.DisplayNames(reading, { type: 'language' });
  const choices = [language, ...furtherLanguages].map((value) => ({ value, label: names.of(value) ?? value }));
  return {
    title: 'admin.gifts.recipient',
    fields: [
      { name: 'recipient.name', label: 'admin.gifts.name', half: true },
      {
        name: 'recipient.email',
        kind: 'email',
        label: 'admin.gifts.email',
        hint: 'admin.gifts.emailHint',
        blank: 'null',
        half: true,
      },
      { name: 'recipient.message', kind: 'multiline', label: 'admin.gifts.message' },
      ...(choices.length > 1
        ? [
            {
              name: 'language',
              kind: 'select',
              choices,
              label: 'admin.gifts.language',
              value: language,
              half: true,
            } as const,
          ]
        : []),
    ],
  };
}

const afterIssuing = {
  submit: 'admin.gifts.issue',
  done: 'admin.gifts.issued',
  next: (gift: unknown) => giftPath(gift as StaffGift),
} as const;

const cardForm: FormDescription = {
  name: 'gift-cards',
  create: { ...afterIssuing, operation: issueGiftCard, title: 'admin.gift-cards.add' },
  cards: (view) => [
    {
      title: 'gifts.kinds.card',
      fields: [
        {
          name: 'amount',
          kind: 'amount',
          currency: found(view.store).currency,
          label: 'admin.gifts.amount',
          half: true,
        },
        { name: 'note', label: 'admin.gifts.note', half: true },
      ],
    },
    recipientCard(view),
  ],
};

const certificateForm: FormDescription = {
  name: 'gift-certificates',
  create: { ...afterIssuing, operation: issueGiftCertificate, title: 'admin.gift-certificates.add' },
  async cards(view) {
    const choices = [{ value: '', label: view.t('admin.gifts.choosePromotion') }, ...(await promotionChoices(view))];
    return [
      {
        title: 'gifts.kinds.certificate',
        fields: [
          {
            name: 'promotionId',
            kind: 'select',
            choices,
            label: 'admin.gifts.promotion',
            hint: 'admin.gifts.promotionHint',
            blank: 'omit',
          },
        ],
      },
      recipientCard(view),
    ];
  },
};

export const giftPanels: Panel[] = [
  { list: cardList, form: cardForm },
  { list: certificateList, form: certificateForm },
];

export const issueForms = { card: cardForm, certificate: certificateForm };
