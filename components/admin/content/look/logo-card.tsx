'use client';

import { X } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { FieldGroup } from '@/components/admin/form/field-group';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { IconButton } from '@/components/admin/icon-button';
import { PicturePicker } from '@/components/admin/pictures/picture-picker';
import { Checkbox } from '@/components/ui/checkboxes';
import { imageUrl } from '@/lib/platform/files/image-urls';
import type { LookCardProps } from './theme-card';

export function LogoCard({ draft, onChange }: LookCardProps): ReactNode {
  const t = useTranslations('admin.look');
  return (
    <Card>
      <div className="space-y-4">
        <MarkField token="logo" draft={draft} onChange={onChange} />
        {draft.logo && (
          <Checkbox
            label={t('showsName')}
            checked={draft.showsName}
            onChange={({ target }) => onChange({ showsName: target.checked })}
          />
        )}
        <MarkField token="icon" draft={draft} onChange={onChange} />
      </div>
    </Card>
  );
}

/** The picture is shown whole, on the colour that it will stand on. */
function MarkField({ token, draft, onChange }: LookCardProps & { token: 'logo' | 'icon' }): ReactNode {
  const t = useTranslations('admin.look');
  const markEdited = use(MarkEdited);
  const image = draft[token];
  function remove(): void {
    markEdited();
    onChange({ [token]: null });
  }
  return (
    <FieldGroup label={t(`${token}.label`)} hint={t(`${token}.hint`)}>
      {image ? (
        <div className="relative rounded-control border border-line p-4" style={{ background: draft.background }}>
          <img src={imageUrl(image, 400)} alt={t(`${token}.label`)} className="mx-auto h-14 object-contain" />
          <span className="absolute end-1 top-1 rounded-control bg-page shadow-sm">
            <IconButton label={t(`${token}.remove`)} icon={X} onClick={remove} />
          </span>
        </div>
      ) : (
        <PicturePicker label={t(`${token}.choose`)} onUploaded={(key) => onChange({ [token]: key })} />
      )}
    </FieldGroup>
  );
}
