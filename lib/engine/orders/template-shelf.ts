import { groupTemplateSlots } from '@/lib/engine/customers/membership/application-mail';
import { statusTemplateCode, storeMailKinds } from '@/lib/engine/mail/kinds';
import { storeSource } from '@/lib/engine/mail/send-mail';
import type { TemplateShelf, TemplateSlot } from '@/lib/engine/mail/template-editing';
import { slotFor } from '@/lib/engine/mail/template-editing';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { readStatuses } from './statuses';

// In this area, because each order status has a template.

export async function shelfOf(context: StoreContext): Promise<TemplateShelf> {
  const { db, now, store } = context;
  const reader = readerOf(context);
  const { t } = reader;
  const forStatuses = (await readStatuses(context)).map(
    ({ code, name }): TemplateSlot => ({
      code: statusTemplateCode(code),
      kind: 'status',
      status: name,
      name: t('mailLabels.statusName', { status: name }),
      purpose: t('mailLabels.statusPurpose'),
    }),
  );
  return {
    db,
    now,
    source: storeSource(store),
    slots: [
      ...storeMailKinds.map((kind) => slotFor(kind, reader)),
      ...forStatuses,
      ...(await groupTemplateSlots(context)),
    ],
  };
}
