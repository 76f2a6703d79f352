import type { Words } from '@/lib/platform/i18n/words';
import { say } from '@/lib/platform/i18n/words';
import { asShopper, type Call, currentWording } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';

/** The body of a server action. `ask` runs operations as the shopper, and `work` may answer with a message of success. */
export function submitForm(
  data: FormData,
  work: (form: FormReader, ask: Call) => Promise<Words | undefined>,
): Promise<FormState> {
  return submit(data, async (form) => {
    const message = await work(form, asShopper);
    return message && say(message, await currentWording());
  });
}
