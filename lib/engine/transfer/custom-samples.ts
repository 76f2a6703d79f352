import type { CustomValues } from '@/lib/engine/fields/values';
import { fieldTexts, toFieldView } from '@/lib/engine/fields/views';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { FieldOwner } from '@/lib/platform/operations/store-fields';
import { shortened } from '@/lib/platform/text/plain-text';
import type { FieldChange } from './tally';

const LONGEST_SAMPLE = 120;

/** The custom fields that an import changes, for the report's samples. */
export function customChangesOf(
  context: StoreContext,
  owner: FieldOwner,
  before: CustomValues | undefined,
  after: CustomValues,
): FieldChange[] {
  const { language } = readerOf(context);
  return context.store.customFields[owner]
    .filter(({ code }) => before?.[code] !== after[code])
    .map((field) => {
      const words = (values: CustomValues): string =>
        fieldTexts([toFieldView(field, language)], values, language)
          .map(({ label, text }) => shortened(`${label}: ${text}`, LONGEST_SAMPLE))
          .join();
      return { field: 'customField', from: before && words(before), to: words(after) };
    });
}
