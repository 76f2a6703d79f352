'use server';

import { sendContactMessage } from '@/lib/engine/content/contact/send-message';
import { asShopper, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function sendMessage(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(sendContactMessage, {
      name: form.text('name'),
      email: form.text('email'),
      // A browser sends each line break as CR LF.
      message: form.text('message').replaceAll('\r\n', '\n'),
      website: form.text('website'),
    });
    return (await currentTranslator())('storefront.contact.sent');
  });
}
