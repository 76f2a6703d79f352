'use server';

import { fieldsOf } from '@/components/admin/form/description';
import { readFields } from '@/components/admin/form/read-fields';
import { editPath } from '@/components/admin/sections';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { endpointWithSecret } from '@/lib/engine/integrations/webhooks/endpoints';
import type { Operation } from '@/lib/platform/operations/define';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { endpointCards } from './endpoint-cards';
import { type Hub, hubs } from './hubs';

/** A secret comes back in the action's answer alone, never in an address or a cookie. */
export interface WithSecret {
  state: FormState;
  made?: { secret: string; path: string };
}

export async function addEndpoint(hub: Hub, data: FormData): Promise<WithSecret> {
  let made: WithSecret['made'];
  const state = await submit(data, async (typed) => {
    const create: Operation = hubs[hub].create;
    const fields = fieldsOf(endpointCards(hub, await currentView()));
    const { id, secret } = endpointWithSecret.parse(await asStaff(create, readFields(typed, fields)));
    made = { secret, path: editPath(hub, id) };
  });
  return { state, made };
}

export async function replaceEndpointSecret(hub: Hub, id: string, data: FormData): Promise<WithSecret> {
  let made: WithSecret['made'];
  const state = await submit(data, async (typed) => {
    const { secret } = await asStaff(hubs[hub].replaceSecret, { id, overlapHours: typed.wholeNumber('overlapHours') });
    made = { secret, path: editPath(hub, id) };
    await confirmOnNextPage((await currentView()).t('admin.webhooks.secretReplaced'));
  });
  return { state, made };
}
