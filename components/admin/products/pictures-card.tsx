'use client';

import { ArrowLeft, ArrowRight, Trash2 } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { IconButton } from '@/components/admin/icon-button';
import { moved } from '@/components/admin/list/moved';
import { useDragOrder } from '@/components/admin/list/use-drag-order';
import { PicturePicker } from '@/components/admin/pictures/picture-picker';
import { TextField } from '@/components/ui/fields';
import { Picture } from '@/components/ui/picture';
import type { DraftPicture } from './product-changes';

interface PicturesCardProps {
  mayAdd: boolean;
  isLocked: boolean;
  pictures: DraftPicture[];
  /** Takes a function, since an upload ends long after the render that began it. */
  update(next: (pictures: DraftPicture[]) => DraftPicture[]): void;
}

export function PicturesCard({ pictures, mayAdd, isLocked, update }: PicturesCardProps): ReactNode {
  const t = useTranslations('admin.pictures');
  const markEdited = use(MarkEdited);
  const main = pictures.find(({ key }) => key);
  const add = (key: string): void =>
    update((all) =>
      all.some((other) => other.key === key) ? all : [...all, { key, sourceUrl: null, alt: '', place: key }],
    );
  const move = (from: number, to: number): void => {
    markEdited();
    update((all) => moved(all, from, to));
  };
  const drag = useDragOrder(move, !isLocked);
  return (
    <Card title={t('title')}>
      <div className="grid grid-cols-2 gap-3 not-empty:mb-4 sm:grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))]">
        {pictures.map((picture, at) => {
          return (
            <fieldset
              key={picture.place}
              aria-label={t('numbered', { number: at + 1 })}
              {...drag.item(at)}
              className="min-w-0 rounded-control outline-accent outline-offset-2 data-dragged:opacity-40 data-target:outline-2"
            >
              <div
                {...drag.handle(at)}
                className="relative overflow-clip rounded-control border border-line [&[draggable=true]]:cursor-grab [&_img]:pointer-events-none"
              >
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
                    onClick={() => move(at, at - 1)}
                    className="rtl:rotate-180"
                  />
                  <IconButton
                    label={t('later')}
                    icon={ArrowRight}
                    disabled={at === pictures.length - 1}
                    onClick={() => move(at, at + 1)}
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
