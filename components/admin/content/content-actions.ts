'use server';

import { redirect } from 'next/navigation';
import type { z } from 'zod';
import { editPath } from '@/components/admin/sections';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { createHomeSection, updateHomeSection } from '@/lib/engine/content/home/save-section';
import { updateLook } from '@/lib/engine/content/look';
import { updateMenu } from '@/lib/engine/content/menus/staff-menus';
import { createPage, updatePage } from '@/lib/engine/content/pages/save-page';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Operation } from '@/lib/platform/operations/define';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

type InputTo<Run extends Operation> = z.input<Run['input']>;

/** These editors keep their own state, and send an operation's input whole. `work` may answer where to go next. */
function saving(work: () => Promise<string | undefined>, done: MessageKey = 'admin.form.saved'): Promise<FormState> {
  return submit(new FormData(), async () => {
    const next = await work();
    await confirmOnNextPage((await currentTranslator())(done));
    if (next) redirect(next, 'replace');
  });
}

export async function saveLook(change: InputTo<typeof updateLook>): Promise<FormState> {
  return saving(async () => void (await asStaff(updateLook, change)));
}

export async function saveMenu(menu: InputTo<typeof updateMenu>): Promise<FormState> {
  return saving(async () => void (await asStaff(updateMenu, menu)));
}

export async function addPage(page: InputTo<typeof createPage>): Promise<FormState> {
  return saving(async () => editPath('pages', (await asStaff(createPage, page)).slug), 'admin.pages.added');
}

export async function savePage(change: InputTo<typeof updatePage>): Promise<FormState> {
  return saving(async () => {
    const { slug } = await asStaff(updatePage, change);
    return slug === change.page ? undefined : editPath('pages', slug);
  });
}

export async function addSection(section: InputTo<typeof createHomeSection>): Promise<FormState> {
  return saving(async () => {
    await asStaff(createHomeSection, section);
    return '/admin/home-page';
  }, 'admin.home-page.added');
}

export async function saveSection(change: InputTo<typeof updateHomeSection>): Promise<FormState> {
  return saving(async () => void (await asStaff(updateHomeSection, change)));
}
