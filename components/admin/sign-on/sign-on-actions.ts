'use server';

import { redirect } from 'next/navigation';
import { orTurnAway } from '@/components/admin/load';
import { confirmStaffSignOn } from '@/lib/engine/access/sign-on/staff-sign-on';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { departForAdmin } from '@/lib/web/hand-over/departures';
import { localPath } from '@/lib/web/request';
import { arriveAsStaff } from '@/lib/web/sign-on/arrivals';

export interface Onward {
  /** A store's slug, or empty for the mall. */
  place: string;
  next: string;
}

export async function confirmWithCode(
  { ticket, place, next }: Onward & { ticket: string },
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const input = { ticket, store: place || undefined, oneTimeCode: form.text('oneTimeCode') };
    const { token } = await asStaff(confirmStaffSignOn, input);
    redirect(await arriveAsStaff(token, { place, next: localPath(next, '/admin') }));
  });
}

export async function goOnward({ place, next }: Onward): Promise<void> {
  redirect(await orTurnAway(departForAdmin(place, localPath(next, '/admin'))));
}
