'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { type Choice, SelectField } from '@/components/ui/fields';

export function VariantSwitch({ choices, current }: { choices: Choice[]; current: string }): ReactNode {
  const t = useTranslations('admin.bundle');
  const router = useRouter();
  return (
    <SelectField
      label={t('variant')}
      hint={t('variantHint')}
      choices={choices}
      value={current}
      onChange={({ target }) => router.replace(`?variant=${target.value}`)}
      className="mb-5 max-w-sm"
    />
  );
}
