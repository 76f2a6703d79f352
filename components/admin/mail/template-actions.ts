'use server';

import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import type { Template } from '@/lib/engine/mail/kinds';
import type { Letter } from '@/lib/engine/mail/layout';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { type Shelf, shelves } from './shelves';

export interface TemplateAddress {
  shelf: Shelf;
  code: string;
  language: string;
}

export async function saveDraft(
  { shelf, ...key }: TemplateAddress,
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    // A browser sends every line break as two characters.
    const body = form.text('body').replaceAll('\r\n', '\n');
    await asStaff(shelves[shelf].update, { ...key, subject: form.text('subject'), body });
    await confirmOnNextPage((await currentTranslator())('admin.form.saved'));
  });
}

export async function previewDraft(
  { shelf, ...key }: TemplateAddress,
  draft: Template,
): Promise<FormState & { letter?: Letter }> {
  let letter: Letter | undefined;
  const state = await submit(new FormData(), async () => {
    letter = await asStaff(shelves[shelf].preview, { ...key, ...draft });
  });
  return { ...state, letter };
}

export async function sendDraft(
  { shelf, ...key }: TemplateAddress,
  draft: Template,
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const { email, isQueued } = await asStaff(shelves[shelf].test, { ...key, ...draft, to: form.text('to') });
    return (await currentTranslator())(`admin.mail-templates.${isQueued ? 'testQueued' : 'testKept'}`, { email });
  });
}
