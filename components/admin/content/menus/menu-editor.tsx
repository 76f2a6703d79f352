'use client';

import { clsx } from 'clsx';
import { ArrowDown, ArrowUp, CornerDownRight, IndentDecrease, IndentIncrease, Plus, X } from 'lucide-react';
import { type ReactNode, use, useActionState, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { saveMenu } from '@/components/admin/content/content-actions';
import type { LinkChoices } from '@/components/admin/content/links/link-choices';
import { blankLink, LinkFields } from '@/components/admin/content/links/link-fields';
import { FormFrame, MarkEdited } from '@/components/admin/form/form-frame';
import { IconButton } from '@/components/admin/icon-button';
import { Button } from '@/components/ui/button';
import { linkKinds } from '@/lib/engine/content/links/kinds';
import type { StaffMenu } from '@/lib/engine/content/menus/read-menus';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { inputOf, movedBy, type Row, rowsOf, without } from './menu-draft';

interface MenuEditorProps {
  saved: StaffMenu;
  choices: LinkChoices;
  isLocked: boolean;
}

type Answer = FormState & { paths?: Record<number, string> };

export function MenuEditor({ saved, choices, isLocked }: MenuEditorProps): ReactNode {
  const t = useTranslations('admin');
  const [rows, setRows] = useState(() => rowsOf(saved.entries));
  const [state, send] = useActionState<Answer>(async () => {
    const { entries, paths } = inputOf(rows);
    return { ...(await saveMenu({ menu: saved.menu, entries })), paths };
  }, idleForm);
  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => /\.(target|label)$/.test(field)}
      submitLabel={t('form.save')}
      isLocked={isLocked}
    >
      <Card>
        <Rows rows={rows} choices={choices} answer={state} onChange={setRows} />
      </Card>
    </FormFrame>
  );
}

interface RowsProps {
  rows: Row[];
  choices: LinkChoices;
  answer: Answer;
  onChange(rows: Row[]): void;
}

function Rows({ rows, choices, answer, onChange }: RowsProps): ReactNode {
  const t = useTranslations('admin.menus');
  const markEdited = use(MarkEdited);
  const lastKey = useRef(rows.length);
  function change(next: Row[] | undefined): void {
    markEdited();
    onChange(next ?? rows);
  }
  function add(): void {
    lastKey.current += 1;
    change([...rows, { key: lastKey.current, link: blankLink, isNested: false }]);
  }
  return (
    <>
      {rows.length === 0 && <p className="text-muted">{t('empty')}</p>}
      <ol className="space-y-2">
        {rows.map((row, at) => {
          const [up, down] = [movedBy(rows, row, -1), movedBy(rows, row, 1)];
          return (
            <li key={row.key} className="flex gap-1">
              {row.isNested && (
                <CornerDownRight aria-hidden className="mx-1.5 mt-5 size-4 shrink-0 text-muted rtl:-scale-x-100" />
              )}
              <fieldset
                aria-label={t('entry', { number: at + 1 })}
                className={clsx(
                  'flex min-w-0 grow gap-2 rounded-control border border-line p-2 max-md:flex-col',
                  !row.isNested && 'bg-surface',
                )}
              >
                <LinkFields
                  hideLabel
                  link={row.link}
                  kinds={row.isNested ? linkKinds.filter((kind) => kind !== 'heading') : linkKinds}
                  choices={choices}
                  errorOf={(field) => answer.errors[`${answer.paths?.[row.key]}.${field}`]}
                  onChange={(link) => change(rows.with(at, { ...row, link }))}
                />
                <div className="flex justify-end md:pt-1">
                  <IconButton label={t('up')} icon={ArrowUp} disabled={!up} onClick={() => change(up)} />
                  <IconButton label={t('down')} icon={ArrowDown} disabled={!down} onClick={() => change(down)} />
                  <IconButton
                    label={t(row.isNested ? 'unnest' : 'nest')}
                    icon={row.isNested ? IndentDecrease : IndentIncrease}
                    disabled={at === 0 || row.link.kind === 'heading'}
                    className="rtl:-scale-x-100"
                    onClick={() => change(rows.with(at, { ...row, isNested: !row.isNested }))}
                  />
                  <IconButton label={t('remove')} icon={X} onClick={() => change(without(rows, row))} />
                </div>
              </fieldset>
            </li>
          );
        })}
      </ol>
      <Button tone="secondary" size="small" className="mt-3" onClick={add}>
        <Plus aria-hidden className="size-4" />
        {t('add')}
      </Button>
    </>
  );
}
