'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { FormFrame } from '@/components/admin/form/form-frame';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { leavesOf, limits } from '@/lib/engine/segments/grammar';
import type { SegmentView } from '@/lib/engine/segments/read-segments';
import { toTypedAmount } from '@/lib/platform/money/amounts';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { BuilderTerms, type Vocabulary } from './builder-terms';
import { ConditionGroup } from './condition-group';
import {
  blankGroup,
  type DraftCondition,
  type DraftNode,
  errorsByNode,
  operandOf,
  toDraft,
  toExpression,
} from './draft';
import { examples } from './examples';
import { LiveCount, Sample, useCount } from './live-count';
import { saveSegment } from './segment-actions';

interface SegmentEditorProps {
  segment?: SegmentView;
  vocabulary: Vocabulary;
  isLocked: boolean;
}

export function SegmentEditor({ segment, vocabulary, isLocked }: SegmentEditorProps): ReactNode {
  const t = useTranslations();
  const isHydrated = useIsHydrated();
  const notation = { language: useLocale(), currency: vocabulary.currency };
  const [name, setName] = useState(segment?.name ?? '');
  const [draft, setDraft] = useState(() => (segment ? toDraft(segment.expression, notation) : blankGroup('all')));
  const [errors, setErrors] = useState(new Map<DraftNode, string>());
  const expression = toExpression(draft, notation);
  const count = useCount(expression);
  const leaves = leavesOf<DraftCondition>(draft);

  const [state, send] = useActionState(async (): Promise<FormState> => {
    const answer = await saveSegment({ id: segment?.id, name, expression });
    // A number that could not be read was sent as none, and "required" would not say what is wrong with it.
    const example = toTypedAmount(1250, notation.currency, notation.language);
    const unreadable = leaves
      .filter((leaf) => operandOf(leaf, notation) === null)
      .map((leaf) => [leaf, t(`validation.${leaf.type === 'amount' ? 'amount' : 'tagDecimal'}`, { example })] as const);
    setErrors(new Map([...errorsByNode(draft, answer.errors), ...unreadable]));
    return answer;
  }, idleForm);

  const isOn = ({ tag }: { tag: string }): boolean => vocabulary.tags.some((one) => one.code === tag && one.isOn);
  const offered = leaves.some(({ tag }) => tag) ? [] : examples.filter((one) => leavesOf(one.expression).every(isOn));

  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => /^(name|expression)/.test(field)}
      submitLabel={t('admin.form.save')}
      isLocked={isLocked || !isHydrated}
      summary={<LiveCount {...count} />}
    >
      <Card>
        <TextField
          label={t('admin.fields.name')}
          hint={t('admin.segments.nameHint')}
          autoComplete="off"
          value={name}
          error={state.errors.name}
          onChange={({ target }) => setName(target.value)}
        />
      </Card>
      <Card title={t('admin.segments.who')} description={t('admin.segments.whoIntro')}>
        <BuilderTerms value={{ ...vocabulary, errors, isFull: leaves.length >= limits.conditions }}>
          <ConditionGroup group={draft} path={[]} onChange={setDraft} />
        </BuilderTerms>
        {offered.length > 0 && (
          <div className="mt-4 flex flex-wrap items-center gap-x-1 border-line border-t pt-3">
            <p className="me-1 text-muted">{t('admin.segments.startFrom')}</p>
            {offered.map((example) => (
              <Button
                key={example.name}
                tone="quiet"
                size="small"
                className="text-accent!"
                onClick={() => {
                  setName(name || t(`admin.segments.examples.${example.name}`));
                  setDraft(toDraft(example.expression, notation));
                }}
              >
                {t(`admin.segments.examples.${example.name}`)}
              </Button>
            ))}
          </div>
        )}
      </Card>
      <Sample {...count} />
    </FormFrame>
  );
}
