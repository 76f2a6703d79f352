import { z } from 'zod';
import { definePaymentModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { requiredText } from '@/lib/platform/operations/fields';

export const bankTransfer = definePaymentModule({
  code: 'bank-transfer',
  title: (t) => t('modules.bank-transfer.title'),
  summary: (t) => t('modules.bank-transfer.summary'),
  description: (t) => t('modules.bank-transfer.description'),
  settings: z.object({ bankDetails: setting.multiline(requiredText(1000)) }),
  paysFirst: true,
  instructions: (t, { bankDetails }) => `${bankDetails}\n${t('modules.bank-transfer.reference')}`,
});
