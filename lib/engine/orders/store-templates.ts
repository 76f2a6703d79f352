import { groupTemplateSlots } from '@/lib/engine/customers/membership/application-mail';
import { statusTemplateCode, storeMailKinds } from '@/lib/engine/mail/kinds';
import { storeSource } from '@/lib/engine/mail/send-mail';
import type { TemplateShelf, TemplateSlot } from '@/lib/engine/mail/template-editing';
import {
  letterView,
  listTemplates,
  previewTemplate,
  readTemplate,
  resetTemplate,
  saveTemplate,
  sendTestMail,
  slotFor,
  templateDraft,
  templateKey,
  templateSummary,
  templateView,
  testMailInput,
  testMailOutput,
} from '@/lib/engine/mail/template-editing';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { listInput, pageOf } from '@/lib/platform/operations/paging';
import { readStatuses } from './statuses';

// In this area, because each order status has a template.

async function shelfOf(context: StoreContext): Promise<TemplateShelf> {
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

export const listMailTemplates = defineOperation({
  name: 'listMailTemplates',
  summary: "List the store's mail templates",
  route: 'GET /admin/mail-templates',
  access: { panel: 'mail', right: 'read' },
  input: listInput,
  output: pageOf(templateSummary),
  run: async (context, input) => listTemplates(await shelfOf(context), input),
});

export const getMailTemplate = defineOperation({
  name: 'getMailTemplate',
  summary: 'Read a mail template',
  route: 'GET /admin/mail-templates/{code}',
  access: { panel: 'mail', right: 'read' },
  input: templateKey,
  output: templateView,
  run: async (context, key) => readTemplate(await shelfOf(context), key),
});

export const updateMailTemplate = defineOperation({
  name: 'updateMailTemplate',
  summary: 'Reword a mail, in Liquid and HTML',
  route: 'PATCH /admin/mail-templates/{code}',
  access: { panel: 'mail', right: 'edit' },
  rateLimited: true,
  input: templateDraft,
  output: templateView,
  before: getMailTemplate.run,
  run: async (context, draft) => saveTemplate(await shelfOf(context), draft),
});

export const resetMailTemplate = defineOperation({
  name: 'resetMailTemplate',
  summary: 'Go back to the standard wording of a mail',
  route: 'DELETE /admin/mail-templates/{code}',
  access: { panel: 'mail', right: 'edit' },
  input: templateKey,
  output: templateView,
  before: getMailTemplate.run,
  run: async (context, key) => resetTemplate(await shelfOf(context), key),
});

export const previewMailTemplate = defineOperation({
  name: 'previewMailTemplate',
  summary: 'Render a draft of a mail with sample values',
  route: 'POST /admin/mail-templates/{code}/preview',
  access: { panel: 'mail', right: 'edit' },
  audit: 'never',
  rateLimited: true,
  input: templateDraft,
  output: letterView,
  run: async (context, draft) => previewTemplate(await shelfOf(context), draft),
});

export const testMailTemplate = defineOperation({
  name: 'testMailTemplate',
  summary: 'Send a draft of a mail with sample values',
  route: 'POST /admin/mail-templates/{code}/test',
  access: { panel: 'mail', right: 'edit' },
  rateLimited: true,
  input: testMailInput,
  output: testMailOutput,
  run: async (context, input) => sendTestMail(await shelfOf(context), input),
});
