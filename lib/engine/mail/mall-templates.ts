import { readerOf } from '@/lib/platform/i18n/messages';
import type { MallContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { listInput, pageOf } from '@/lib/platform/operations/paging';
import { mallMailKinds } from './kinds';
import { mallSource } from './send-mail';
import type { TemplateShelf } from './template-editing';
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
} from './template-editing';

const shelfOf = ({ db, now, ...context }: MallContext): TemplateShelf => ({
  db,
  now,
  source: mallSource(),
  slots: mallMailKinds.map((kind) => slotFor(kind, readerOf(context))),
});

const ofTheMall = { scope: 'mall', access: 'super-user' } as const;

export const listMallTemplates = defineOperation({
  name: 'listMallTemplates',
  summary: "List the mall's mail templates: those for staff, and for the sign-in links of shared customers",
  route: 'GET /admin/mall/mail-templates',
  ...ofTheMall,
  input: listInput,
  output: pageOf(templateSummary),
  run: (context, input) => listTemplates(shelfOf(context), input),
});

export const getMallTemplate = defineOperation({
  name: 'getMallTemplate',
  summary: "Read one of the mall's mail templates",
  route: 'GET /admin/mall/mail-templates/{code}',
  ...ofTheMall,
  input: templateKey,
  output: templateView,
  run: (context, key) => readTemplate(shelfOf(context), key),
});

export const updateMallTemplate = defineOperation({
  name: 'updateMallTemplate',
  summary: "Reword one of the mall's mails",
  route: 'PATCH /admin/mall/mail-templates/{code}',
  ...ofTheMall,
  input: templateDraft,
  output: templateView,
  before: getMallTemplate.run,
  run: (context, draft) => saveTemplate(shelfOf(context), draft),
});

export const resetMallTemplate = defineOperation({
  name: 'resetMallTemplate',
  summary: "Go back to the standard wording of one of the mall's mails",
  route: 'DELETE /admin/mall/mail-templates/{code}',
  ...ofTheMall,
  input: templateKey,
  output: templateView,
  before: getMallTemplate.run,
  run: (context, key) => resetTemplate(shelfOf(context), key),
});

export const previewMallTemplate = defineOperation({
  name: 'previewMallTemplate',
  summary: "Render a draft of one of the mall's mails with sample values",
  route: 'POST /admin/mall/mail-templates/{code}/preview',
  ...ofTheMall,
  audit: 'never',
  input: templateDraft,
  output: letterView,
  run: (context, draft) => previewTemplate(shelfOf(context), draft),
});

export const testMallTemplate = defineOperation({
  name: 'testMallTemplate',
  summary: "Send a draft of one of the mall's mails with sample values",
  route: 'POST /admin/mall/mail-templates/{code}/test',
  ...ofTheMall,
  rateLimited: true,
  input: testMailInput,
  output: testMailOutput,
  run: (context, input) => sendTestMail(shelfOf(context), input),
});
