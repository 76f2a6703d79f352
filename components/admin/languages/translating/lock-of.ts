import type { View } from '@/components/admin/view';
import type { Entry } from '@/lib/engine/mall/translations/read-entries';
import type { TextKind } from '@/lib/engine/mall/translations/text-kind';
import { mayTranslate, saveTranslation } from '@/lib/engine/mall/translations/translations';
import type { EntryFormProps } from './entry-form';

export function lockOf({ may, holds, actor, store }: View, kind: TextKind, entry: Entry): EntryFormProps['lock'] {
  if (!may(saveTranslation) || !mayTranslate(actor, store, kind, 'edit')) return 'rights';
  return entry.isShared && !holds('editSharedProducts') ? 'shared' : undefined;
}
