'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { FieldGrid } from '@/components/admin/form/described-form';
import { FormFrame } from '@/components/admin/form/form-frame';
import { SelectionsProvider } from '@/components/admin/form/selections';
import { goodsRuleKinds, type RuleKind, shopperRuleKinds } from '@/lib/engine/pricing/promotions/rule-kinds';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { KindPicker } from './kind-picker';
import type { Kind, PromotionFields } from './promotion-fields';
import type { RuleList } from './rule-lists';
import { RulesField } from './rules-field';

interface PromotionEditorProps {
  kinds: Kind[];
  module: string | undefined;
  fields: PromotionFields;
  rules: RuleList[];
  action(previous: FormState, data: FormData): Promise<FormState>;
  isLocked: boolean;
}

export function PromotionEditor({ kinds, module, fields, rules, action, isLocked }: PromotionEditorProps): ReactNode {
  const t = useTranslations('admin');
  const [state, send] = useActionState(action, idleForm);
  const [chosen, setChosen] = useState(module);
  const kind = kinds.find(({ code }) => code === chosen);
  const shown = [...Object.values(fields).flat(), ...(kind?.fields ?? [])];
  const rulesOf = (among: readonly RuleKind[]): RuleList[] => rules.filter((list) => among.includes(list.kind));

  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(path) => path.startsWith('rules.') || shown.some(({ name }) => name === path)}
      submitLabel={t('form.save')}
      isLocked={isLocked}
    >
      <SelectionsProvider fields={shown}>
        <Card>
          <FieldGrid fields={fields.basics} state={state} />
        </Card>
        <Card title={t('promotions.cards.discount')}>
          <KindPicker kinds={kinds} chosen={chosen} onChoose={setChosen} />
          <div className="mt-5 space-y-3">
            {kind?.guide && <p className="text-muted">{kind.guide}</p>}
            <FieldGrid fields={kind?.fields ?? []} state={state} />
          </div>
        </Card>
        <Card title={t('promotions.cards.code')}>
          <FieldGrid fields={fields.code} state={state} />
        </Card>
        <Card title={t('promotions.cards.goods')}>
          <RulesField subject="goods" stored={rulesOf(goodsRuleKinds)} errors={state.errors} />
        </Card>
        <Card title={t('promotions.cards.minimums')} description={t('promotions.cards.minimumsIntro')}>
          <FieldGrid fields={fields.minimums} state={state} />
        </Card>
        <Card title={t('promotions.cards.shoppers')}>
          <div className="space-y-4">
            <RulesField subject="shoppers" stored={rulesOf(shopperRuleKinds)} errors={state.errors} />
            <FieldGrid fields={fields.limit} state={state} />
          </div>
        </Card>
        <Card title={t('period.dates')}>
          <FieldGrid fields={fields.period} state={state} />
        </Card>
        <Card title={t('promotions.cards.others')}>
          <FieldGrid fields={fields.combining} state={state} />
        </Card>
      </SelectionsProvider>
    </FormFrame>
  );
}
