'use client';

import { ArrowDown, ArrowUp, GripVertical } from 'lucide-react';
import { type ReactNode, use, useActionState, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { FormFrame, MarkEdited } from '@/components/admin/form/form-frame';
import { IconButton } from '@/components/admin/icon-button';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { moved } from './moved';
import { useDragOrder } from './use-drag-order';

export interface Orderable {
  key: string;
  name: string;
  note?: string;
  /** They move with it, and have an order of their own. */
  inside?: Orderable[];
}

interface OrderFormProps {
  items: Orderable[];
  /** It is sent `keys`, from the top down. */
  action(previous: FormState, data: FormData): Promise<FormState>;
}

export function OrderForm({ items, action }: OrderFormProps): ReactNode {
  const t = useTranslations('admin');
  const [state, send] = useActionState(action, idleForm);
  const isHydrated = useIsHydrated();
  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={() => false}
      submitLabel={t('order.save')}
      isLocked={!isHydrated}
    >
      <Card>
        <OrderedList items={items} />
      </Card>
    </FormFrame>
  );
}

function OrderedList({ items: stored }: { items: Orderable[] }): ReactNode {
  const t = useTranslations('admin');
  const markEdited = use(MarkEdited);
  const [items, setItems] = useState(stored);
  const [news, setNews] = useState('');
  function move(from: number, to: number): void {
    if (to < 0 || to >= items.length) return;
    const pressed = document.activeElement;
    markEdited();
    flushSync(() => setItems(moved(items, from, to)));
    // A button loses the focus when its row is moved in the document.
    if (pressed instanceof HTMLElement) pressed.focus();
    setNews(t('order.moved', { name: items[from]?.name ?? '', place: to + 1, count: items.length }));
  }
  const drag = useDragOrder(move);
  return (
    <>
      <ol className="space-y-1.5">
        {items.map(({ key, name, note, inside = [] }, at) => (
          <li
            key={key}
            {...drag.item(at)}
            className="rounded-control outline-accent data-dragged:opacity-40 data-target:outline-2"
          >
            <input type="hidden" name="keys" value={key} />
            <div
              {...drag.handle(at)}
              className="flex cursor-grab items-center gap-2 rounded-control border border-line bg-page px-2 py-1"
            >
              <GripVertical aria-hidden className="size-4 shrink-0 text-edge" />
              <span className="wrap-anywhere grow">
                <span className="font-medium">{name}</span> <span className="ms-1 text-muted">{note}</span>
              </span>
              <IconButton
                label={t('controls.moveUp', { name })}
                icon={ArrowUp}
                aria-disabled={at === 0}
                onClick={() => move(at, at - 1)}
                className="aria-disabled:opacity-30"
              />
              <IconButton
                label={t('controls.moveDown', { name })}
                icon={ArrowDown}
                aria-disabled={at === items.length - 1}
                onClick={() => move(at, at + 1)}
                className="aria-disabled:opacity-30"
              />
            </div>
            {inside.length > 0 && (
              <div className="ms-6 mt-1.5">
                <OrderedList items={inside} />
              </div>
            )}
          </li>
        ))}
      </ol>
      <p aria-live="polite" className="sr-only">
        {news}
      </p>
    </>
  );
}
