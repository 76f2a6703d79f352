'use server';

import type { z } from 'zod';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { saveTranslation } from '@/lib/engine/mall/translations/translations';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function saveTexts(input: z.input<typeof saveTranslation.input>): Promise<FormState> {
  return submit(new FormData(), async () => {
    await asStaff(saveTranslation, input);
    await confirmOnNextPage((await currentTranslator())('admin.form.saved'));
  });
}
