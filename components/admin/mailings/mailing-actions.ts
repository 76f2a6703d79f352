'use server';

import { redirect } from 'next/navigation';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { createMailing, updateMailing } from '@/lib/engine/marketing/mailings/save-mailing';
import { testMailing } from '@/lib/engine/marketing/mailings/send-mailing';
import { validate } from '@/lib/platform/operations/validate';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { mailingPath } from './mailing-parts';

export async function saveDraft(
  stored: { id: string; revision: number } | null,
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const draft = {
      audience: validate(createMailing.input.shape.audience, form.text('audience'), 'audience'),
      target: form.optionalText('target'),
      language: form.optionalText('language'),
      subject: form.text('subject'),
      body: form.text('body'),
      image: form.optionalText('image'),
      buttonLabel: form.text('buttonLabel'),
      buttonLink: form.text('buttonLink'),
    };
    const { id } = await (stored ? asStaff(updateMailing, { ...stored, ...draft }) : asStaff(createMailing, draft));
    await confirmOnNextPage((await currentTranslator())('admin.mailings.saved'));
    redirect(mailingPath(id));
  });
}

export async function sendTest(id: string, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { email, isQueued } = await asStaff(testMailing, { id, to: form.text('to') });
    return (await currentTranslator())(`admin.mail-templates.${isQueued ? 'testQueued' : 'testKept'}`, { email });
  });
}
