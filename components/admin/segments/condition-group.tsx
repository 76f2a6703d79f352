'use client';

import { clsx } from 'clsx';
import { Plus, X } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { IconButton } from '@/components/admin/icon-button';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { limits } from '@/lib/engine/segments/grammar';
import { BuilderTerms } from './builder-terms';
import { ConditionRow } from './condition-row';
import { blankCondition, blankGroup, type DraftGroup, type DraftNode } from './draft';

interface ConditionGroupProps {
  group: DraftGroup;
  /** From 1 at each level. Empty for the outermost group. */
  path: number[];
  onChange(group: DraftGroup): void;
  onRemove?(): void;
}

export function ConditionGroup({ group, path, onChange, onRemove }: ConditionGroupProps): ReactNode {
  const t = useTranslations('admin.segments');
  const { errors, isFull } = use(BuilderTerms);
  const markEdited = use(MarkEdited);
  const { match, conditions } = group;
  const [place, isInner] = [path.join('.'), path.length > 0];

  function replace(next: DraftNode[]): void {
    markEdited();
    onChange({ ...group, conditions: next });
  }

  function draw(node: DraftNode, at: number): ReactNode {
    const handlers = {
      onChange: (changed: DraftNode) => replace(conditions.with(at, changed)),
      onRemove: conditions.length > 1 ? () => replace(conditions.toSpliced(at, 1)) : undefined,
    };
    const inner = [...path, at + 1];
    if ('conditions' in node) return <ConditionGroup group={node} path={inner} {...handlers} />;
    return <ConditionRow condition={node} place={inner.join('.')} {...handlers} />;
  }

  const adder = (label: string, make: () => DraftNode): ReactNode => (
    <Button tone="secondary" size="small" disabled={isFull} onClick={() => replace([...conditions, make()])}>
      <Plus aria-hidden className="size-3.5" />
      {label}
    </Button>
  );

  return (
    <fieldset
      aria-label={isInner ? t('group', { place }) : t('conditions')}
      className={clsx('min-w-0', isInner && 'rounded-control border border-line bg-ink/3 p-2 sm:p-3')}
    >
      <div className="mb-3 flex items-center justify-between gap-1">
        <SelectField
          label={t('match')}
          hideLabel
          choices={(['all', 'any'] as const).map((value) => ({ value, label: t(`matches.${value}`) }))}
          value={match}
          onChange={({ target }) => onChange({ ...group, match: target.value === 'any' ? 'any' : 'all' })}
        />
        {isInner && <IconButton label={t('removeGroup', { place })} icon={X} disabled={!onRemove} onClick={onRemove} />}
      </div>
      <ol>
        {conditions.map((node, at) => (
          <li key={node.key}>
            {at > 0 && (
              <p className="my-2 flex items-center gap-2 font-semibold text-accent text-xs uppercase tracking-wide after:h-px after:grow after:bg-line">
                {t(`joins.${match}`)}
              </p>
            )}
            {draw(node, at)}
          </li>
        ))}
      </ol>
      {errors.has(group) && <p className="mt-2 text-danger">{errors.get(group)}</p>}
      <div className="mt-3 flex flex-wrap gap-2">
        {adder(t('addCondition'), () => blankCondition())}
        {path.length + 1 < limits.depth && adder(t('addGroup'), () => blankGroup(match === 'all' ? 'any' : 'all'))}
      </div>
    </fieldset>
  );
}
