import { currentView, type View } from '@/components/admin/view';
import { type EditConflict, editConflict } from '@/lib/engine/catalog/edits/conflicts';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { found, isProblem } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';

/** What a form knows of the product that it was opened with. */
export interface Opened {
  id: string;
  slug: string;
  versionId: string;
  /** By the server's clock. */
  at: string;
}

export const openedNow = ({ id, slug, versionId }: Omit<Opened, 'at'>): Opened => ({
  id,
  slug,
  versionId,
  at: new Date().toISOString(),
});

export interface Conflict {
  /** Who changed it, and when. */
  message: string;
  /** The product as it is now. */
  slug: string;
  versionId: string;
}

export interface EditState extends FormState {
  conflict?: Conflict;
}

/** An older record is of an edit that the form had seen already. */
function whoChanged({ editedHere, editedElsewhere }: EditConflict, since: string, { t, dateTime }: View): string {
  if (editedHere?.staff && editedHere.at >= since) {
    return t('admin.conflict.byColleague', { staff: editedHere.staff, when: dateTime(editedHere.at) });
  }
  if (editedElsewhere && editedElsewhere.at >= since) {
    return t('admin.conflict.bySibling', { store: editedElsewhere.store, when: dateTime(editedElsewhere.at) });
  }
  return t('admin.conflict.byUnknown');
}

/** `submit` for a form over one product. `work` is given its slug as it is now, since a colleague may have changed that too. */
export async function submitEdit(
  opened: Opened,
  data: FormData,
  work: (form: FormReader, target: { product: string; expectedVersionId: string }) => Promise<undefined>,
): Promise<EditState> {
  let conflict: Conflict | undefined;
  const state = await submit(data, async (form) => {
    const view = await currentView();
    const { slug } = view.may(listStaffProducts)
      ? found((await asStaff(listStaffProducts, { id: opened.id })).items[0])
      : opened;
    const expectedVersionId = form.optionalText('overrules') ?? opened.versionId;
    return work(form, { product: slug, expectedVersionId }).catch((error: unknown) => {
      const details = isProblem(error, 'conflict') && editConflict.safeParse(error.options.details).data;
      if (details) conflict = { message: whoChanged(details, opened.at, view), slug, versionId: details.versionId };
      throw error;
    });
  });
  return { ...state, message: conflict?.message ?? state.message, conflict };
}
