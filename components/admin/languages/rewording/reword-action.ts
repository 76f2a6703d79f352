'use server';

import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { found } from '@/lib/platform/operations/problem';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { type Book, books } from './books';

/** A blank text goes back to the original. */
export async function saveRewording(
  { book, ...phrase }: { book: Book; language: string; key: string },
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const { reword, reset } = found(books[book]);
    const text = form.optionalText('text')?.replaceAll('\r\n', '\n');
    await (text ? asStaff(reword, { ...phrase, text }) : asStaff(reset, phrase));
    await confirmOnNextPage((await currentTranslator())(text ? 'admin.form.saved' : 'admin.rewordings.wasReset'));
  });
}
