import {
  letterView,
  listTemplates,
  previewTemplate,
  readTemplate,
  resetTemplate,
  saveTemplate,
  sendTestMail,
  templateDraft,
  templateKey,
  templateSummary,
  templateView,
  testMailInput,
  testMailOutput,
} from '@/lib/engine/mail/template-editing';
import { defineOperation } from '@/lib/platform/operations/define';
import { listInput, pageOf } from '@/lib/platform/operations/paging';

import { shelfOf } from './template-shelf';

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
  // It could send a customer's sign-in link elsewhere.
  openToKeys: false,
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
