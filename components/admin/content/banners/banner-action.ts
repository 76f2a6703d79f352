'use server';

import { redirect } from 'next/navigation';
import type { z } from 'zod';
import { readFields } from '@/components/admin/form/read-fields';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { createBanner, updateBanner } from '@/lib/engine/content/banners/save-banner';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { bannerFields } from './banner-fields';

type BannerInput = z.input<typeof createBanner.input>;

/** Without an `id`, it adds one. */
export async function saveBanner(
  id: string | undefined,
  button: BannerInput['button'],
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const view = await currentView();
    const input = { ...readFields(form, Object.values(await bannerFields(view)).flat()), button } as BannerInput;
    await (id ? asStaff(updateBanner, { ...input, id }) : asStaff(createBanner, input));
    await confirmOnNextPage(view.t(id ? 'admin.form.saved' : 'admin.banners.added'));
    if (!id) redirect('/admin/banners', 'replace');
  });
}
