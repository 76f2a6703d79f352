'use client';

import { type ReactNode, use, useId, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { linkClass } from '@/components/admin/links';
import type { ThemeChoice } from '@/components/storefront/themes/about-themes';
import { TextField } from '@/components/ui/fields';
import { colourTokens } from '@/lib/engine/tenancy/palette';
import { ContrastCheck } from './contrast-check';
import type { LookCardProps } from './theme-card';

export function ColoursCard({ draft, suggested, onChange }: LookCardProps & { suggested?: ThemeChoice }): ReactNode {
  const t = useTranslations('admin.look');
  const markEdited = use(MarkEdited);
  const press: LookCardProps['onChange'] = (change) => {
    markEdited();
    onChange(change);
  };
  return (
    <Card title={t('colours')}>
      <div className="space-y-2">
        {colourTokens.map((token) => (
          <ColourField
            key={token}
            label={t(token)}
            colour={draft[token]}
            onChange={(colour) => onChange({ [token]: colour })}
          />
        ))}
      </div>
      {suggested && (
        <button type="button" className={`${linkClass} mt-3`} onClick={() => press(suggested.palette)}>
          {t('usePalette', { theme: suggested.title })}
        </button>
      )}
      <ContrastCheck draft={draft} onChange={press} />
    </Card>
  );
}

interface ColourFieldProps {
  label: string;
  colour: string;
  onChange(colour: string): void;
}

/** A picker, and the same colour as a code that can be pasted. Half a code changes nothing. */
function ColourField({ label, colour, onChange }: ColourFieldProps): ReactNode {
  const t = useTranslations('admin.look');
  const id = useId();
  const [typed, setTyped] = useState<string>();
  function type(text: string): void {
    setTyped(text);
    const digits = /^\s*#?([0-9a-f]{6})\s*$/i.exec(text)?.[1];
    if (digits) onChange(`#${digits.toLowerCase()}`);
  }
  return (
    <div className="flex items-center gap-3">
      <input
        id={id}
        type="color"
        value={colour}
        onChange={({ target }) => onChange(target.value)}
        className="size-10 shrink-0 cursor-pointer rounded-control border border-edge p-1"
      />
      <label htmlFor={id} className="grow font-medium">
        {label}
      </label>
      <TextField
        label={t('code', { colour: label })}
        hideLabel
        dir="ltr"
        autoComplete="off"
        spellCheck={false}
        value={typed ?? colour}
        onChange={({ target }) => type(target.value)}
        onBlur={() => setTyped(undefined)}
        className="w-26 shrink-0 font-mono"
      />
    </div>
  );
}
