'use client';

import { ArrowLeft, ArrowRight, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { IconButton } from '@/components/admin/icon-button';
import { PicturePicker } from '@/components/admin/pictures/picture-picker';
import { TextField } from '@/components/ui/fields';
import { Picture } from '@/components/ui/picture';
import type { DraftPicture } from './product-changes';

interface PicturesCardProps {
  mayAdd: boolean;
  pictures: DraftPicture[];
  /** Takes a function, since an upload ends long after the render that began it. */
  update(next: (pictures: DraftPicture[]) => DraftPicture[]): void;
}

export function PicturesCard({ pictures, mayAdd, update }: PicturesCardProps): ReactNode {
  const t = useTranslations('admin.pictures');
  const main = pictures.find(({ key }) => key);
  const add = (key: string): void =>
    update((all) =>
      all.some((other) => other.key === key) ? all : [...all, { key, sourceUrl: null, alt: '', place: key }],
    );
  return (
    <Card title={t('title')}>
      <div className="grid grid-cols-2 gap-3 not-empty:mb-4 sm:grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))]">
        {pictures.map((picture, at) => {
          const moveTo = (target: number): void => update((all) => all.toSpliced(at, 1).toSpliced(target, 0, picture));
          return (
            <fieldset key={picture.place} aria-label={t('numbered', { number: at + 1 })} className="min-w-0">
              <div className="relative overflow-clip rounded-control border border-line">
                <Picture image={picture.key} alt={picture.alt} sizes="160px" fit="contain" className="aspect-square" />
                {picture === main && (
                  <span className="absolute start-1.5 top-1.5 flex rounded-full bg-page">
                    <Badge>{t('main')}</Badge>
                  </span>
                )}
                {!picture.key && (
                  <p className="absolute inset-x-2 bottom-10 text-center text-muted text-xs leading-tight">
                    {t('addressOnly')}
                  </p>
                )}
                <div className="flex border-line border-t text-muted">
                  <IconButton
                    label={t('earlier')}
                    icon={ArrowLeft}
                    disabled={at === 0}
                    onClick={() => moveTo(at - 1)}
                    className="rtl:rotate-180"
                  />
                  <IconButton
                    label={t('later')}
                    icon={ArrowRight}
                    disabled={at === pictures.length - 1}
                    onClick={() => moveTo(at + 1)}
                    className="rtl:rotate-180"
                  />
                  <IconButton
                    label={t('remove')}
                    icon={Trash2}
                    onClick={() => update((all) => all.toSpliced(at, 1))}
                    className="ms-auto"
                  />
                </div>
              </div>
              <TextField
                label={t('alt')}
                hideLabel
                placeholder={t('alt')}
                value={picture.alt}
                maxLength={500}
                onChange={({ target: { value: alt } }) => update((all) => all.with(at, { ...picture, alt }))}
                className="mt-1.5 [&_input]:min-h-8 [&_input]:px-2 [&_input]:py-1"
              />
            </fieldset>
          );
        })}
      </div>
      {mayAdd && <PicturePicker label={t('add')} multiple onUploaded={add} />}
    </Card>
  );
}
