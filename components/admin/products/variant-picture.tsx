'use client';

import { ImagePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Picture } from '@/components/ui/picture';
import { type DraftPicture, referenceTo } from './product-changes';

interface VariantPictureProps {
  pictures: DraftPicture[];
  value: string;
  onChange(value: string): void;
}

/** A thumbnail under an unseen select, which gives it the browser's own menu and keyboard. */
export function VariantPicture({ pictures, value, onChange }: VariantPictureProps): ReactNode {
  const t = useTranslations('admin');
  const chosen = pictures.find((picture) => referenceTo(picture) === value);
  return (
    <span className="relative grid size-8 shrink-0 place-items-center overflow-clip rounded-control border border-edge text-muted outline-accent has-focus-visible:outline-2">
      {chosen ? (
        <Picture image={chosen.key} alt="" sizes="32px" className="size-full" />
      ) : (
        <ImagePlus aria-hidden className="size-4" />
      )}
      <select
        aria-label={t('variants.picture')}
        title={t('variants.picture')}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        className="absolute inset-0 size-full cursor-pointer text-base text-ink opacity-0"
      >
        <option value="">{t('variants.noPicture')}</option>
        {pictures.map((picture, at) => (
          <option key={picture.place} value={referenceTo(picture)}>
            {[t('pictures.numbered', { number: at + 1 }), picture.alt].filter(Boolean).join(' · ')}
          </option>
        ))}
      </select>
    </span>
  );
}
