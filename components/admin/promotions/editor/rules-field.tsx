'use client';

import { type ReactNode, use, useState } from 'react';
import { useTranslations } from 'use-intl';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { SelectField } from '@/components/ui/fields';
import { RuleBox } from './rule-box';
import { fieldOf, postedTargets, type RuleList } from './rule-lists';

interface RulesFieldProps {
  subject: 'goods' | 'shoppers';
  stored: RuleList[];
  errors: Record<string, string>;
}

/** Posts only the lists that have changed, so that saving leaves an emptied or a lapsed one as it is. */
export function RulesField({ subject, stored, errors }: RulesFieldProps): ReactNode {
  const t = useTranslations('admin.promotions.rules');
  const isHydrated = useIsHydrated();
  const markEdited = use(MarkEdited);
  const [changes, setChanges] = useState<Record<string, RuleList['targets']>>({});
  const lists = stored.map((before) => {
    const field = fieldOf(before);
    const targets = changes[field];
    return { field, before, list: targets === undefined ? before : { ...before, targets } };
  });
  const inUse = lists.filter(({ list }) => list.targets);
  const offered = lists.filter(({ list }) => !list.targets && list.maySearch);
  const errorOf = (field: string): string | undefined =>
    Object.entries(errors).find(([path]) => path.startsWith(field))?.[1];

  function change(field: string, targets: RuleList['targets']): void {
    markEdited();
    setChanges({ ...changes, [field]: targets });
  }

  return (
    <fieldset disabled={!isHydrated} className="min-w-0 space-y-3">
      <div hidden>
        {lists
          .filter(({ before, list }) => postedTargets(before) !== postedTargets(list))
          .map(({ field, list }) => (
            <input key={field} type="hidden" name={field} value={postedTargets(list)} />
          ))}
      </div>
      <p className="text-muted">{t(`${subject}.${inUse.length > 0 ? 'some' : 'all'}`)}</p>
      {inUse.map(({ field, before, list }) => (
        <RuleBox
          key={field}
          list={list}
          stored={before.targets}
          error={errorOf(field)}
          onChange={(targets) => change(field, targets)}
        />
      ))}
      {offered.length > 0 && (
        <SelectField
          label={t(`${subject}.add`)}
          hideLabel
          value=""
          choices={[
            { value: '', label: t('add') },
            ...offered.map(({ field, list: { kind, side } }) => ({ value: field, label: t(`${side}.${kind}`) })),
          ]}
          onChange={(event) => change(event.target.value, [])}
          className="sm:w-[calc(50%-0.5rem)]"
        />
      )}
    </fieldset>
  );
}
