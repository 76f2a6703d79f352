'use client';

import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { CopyableField } from '@/components/admin/form/copyable-field';
import { DescribedForm, InlineForm } from '@/components/admin/form/described-form';
import type { CardDescription, FieldDescription } from '@/components/admin/form/description';
import { buttonClass } from '@/components/ui/button-class';
import type { FormState } from '@/lib/web/form-state';
import type { WithSecret } from './secret-actions';

type MakeSecret = (data: FormData) => Promise<WithSecret>;

function useSecret(
  make: MakeSecret,
): [WithSecret['made'], (previous: FormState, data: FormData) => Promise<FormState>] {
  const [made, setMade] = useState<WithSecret['made']>();
  async function action(_previous: FormState, data: FormData): Promise<FormState> {
    const answer = await make(data);
    setMade(answer.made);
    return answer.state;
  }
  return [made, action];
}

function ShownSecret({ secret }: { secret: string }): ReactNode {
  const t = useTranslations('admin.webhooks');
  return <CopyableField label={t('secret')} hint={t('secretOnce')} defaultValue={secret} />;
}

export function NewEndpointForm({ cards, make }: { cards: CardDescription[]; make: MakeSecret }): ReactNode {
  const t = useTranslations('admin.webhooks');
  const [made, action] = useSecret(make);
  if (!made) return <DescribedForm cards={cards} action={action} submitLabel={t('add')} />;
  return (
    <Card title={t('added')} description={t('secretIntro')}>
      <ShownSecret secret={made.secret} />
      <div className="mt-4 flex justify-end">
        <Link href={made.path} className={buttonClass()}>
          {t('copiedIt')}
        </Link>
      </div>
    </Card>
  );
}

export function ReplaceSecretForm({ make }: { make: MakeSecret }): ReactNode {
  const t = useTranslations('admin.webhooks');
  const [made, action] = useSecret(make);
  if (made) return <ShownSecret secret={made.secret} />;
  const choices = [24, 168, 1, 0].map((hours) => ({ value: String(hours), label: t('overlapChoice', { hours }) }));
  const fields: FieldDescription[] = [
    { name: 'overlapHours', kind: 'select', label: 'admin.webhooks.overlap', choices, value: '24', half: true },
  ];
  return <InlineForm fields={fields} action={action} submitLabel={t('replaceSecret')} />;
}
