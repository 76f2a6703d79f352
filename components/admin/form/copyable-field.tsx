'use client';

import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { FieldProps } from '@/components/ui/fields';
import { Field } from '@/components/ui/fields';
export function CopyableField({ defaultValue, ...field }: FieldProps & { defaultValue: string }): ReactNode {
  const t = useTranslations('admin.controls');
  const [isCopied, setCopied] = useState(false);
  // A page that is not served over HTTPS has no clipboard. The text can still be selected by hand.
  const canCopy = useIsHydrated() && 'clipboard' in navigator;
  const copy = (): Promise<void> => navigator.clipboard.writeText(defaultValue).then(() => setCopied(true));
  return (
    <Field {...field}>
      {(control) => (
        <div className="flex min-h-10 items-center gap-2 rounded-control border border-line bg-surface py-1 ps-3 pe-1">
          <output {...control} className="wrap-anywhere grow select-all font-mono text-xs">
            {defaultValue}
          </output>
          {canCopy && (
            <IconButton label={t(isCopied ? 'copied' : 'copy')} icon={isCopied ? Check : Copy} onClick={copy} />
          )}
        </div>
      )}
    </Field>
  );
}
