'use server';

import { createApiKey } from '@/lib/engine/access/api-keys/manage-keys';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export type NewKeyState = FormState & { token?: string };

/** The token goes into the form's own answer, and so into no address or cookie. */
export async function makeKey(_previous: NewKeyState, data: FormData): Promise<NewKeyState> {
  let token: string | undefined;
  const state = await submit(data, async (form) => {
    ({ token } = await asStaff(createApiKey, { name: form.text('name'), role: form.text('role') }));
  });
  return { ...state, token };
}
