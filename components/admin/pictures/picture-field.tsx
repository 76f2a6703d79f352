'use client';

import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import type { FieldProps } from '@/components/ui/fields';
import { Picture } from '@/components/ui/picture';
import { PicturePicker } from './picture-picker';

type PictureFieldProps = FieldProps & { name: string; defaultValue: string };

/** One picture, sent with its form as a key. */
export function PictureField({ name, label, hint, error, className, defaultValue }: PictureFieldProps): ReactNode {
  const t = useTranslations('admin.pictures');
  const [image, setImage] = useState(defaultValue);
  return (
    <fieldset className={className}>
      <legend className="mb-1.5 font-medium">{label}</legend>
      <input type="hidden" name={name} value={image} />
      <div className="flex items-start gap-3">
        {image && (
          <div className="relative shrink-0">
            <Picture image={image} alt={label} sizes="128px" className="h-24 w-32 rounded-control border border-line" />
            <span className="absolute end-1 top-1 rounded-control bg-page shadow-sm">
              <IconButton label={t('remove')} icon={X} onClick={() => setImage('')} />
            </span>
          </div>
        )}
        <PicturePicker label={t(image ? 'replace' : 'choose')} onUploaded={setImage} />
      </div>
      {error ? (
        <p className="mt-1.5 text-danger">{error}</p>
      ) : (
        hint && <p className="mt-1.5 text-muted text-xs">{hint}</p>
      )}
    </fieldset>
  );
}
