import type { z } from 'zod';
import type { Words } from '@/lib/platform/i18n/words';
import type { Operation } from '@/lib/platform/operations/define';
import type { Page } from '@/lib/platform/operations/paging';

type Identified = { id: string };
type Answering<Output> = Operation<z.ZodType, z.ZodType<Output>>;

export interface PanelColumn<Row> {
  field: keyof Row & string;
  label: Words;
  /** An `amount` is in minor units of the store's currency. Unless given, it goes by the value. */
  type?: 'amount' | 'date' | 'instant';
  /** The list's operation takes this field's name as `sort`. */
  sorts?: true;
  /** Left out on a phone. */
  secondary?: true;
}

export type PanelField<Row> = {
  /** In the inputs of `create` and `update`, and in what `get` answers. */
  name: keyof Row & string;
  label: Words;
  hint?: Words;
  /** What a new row starts with. */
  initial?: string | number | boolean;
  /** Left blank, it sends null. */
  nullable?: true;
  /** It shares its line with the next such field. */
  half?: true;
} & (
  | { kind?: 'text' | 'multiline' | 'email' | 'wholeNumber' | 'decimal' | 'amount' | 'date' | 'checkbox' }
  | { kind: 'select'; choices: Record<string, Words> }
);

/** A list and a form in the admin. Each part is offered to those who may run its operation. */
export interface AdminPanel<Row extends Identified = Identified & Record<string, unknown>> {
  /** Its address is `/admin/own-{code}`. */
  code: string;
  title: Words;
  /** Under the title, and in place of an empty list. */
  intro: Words;
  /** Takes `listInput`. */
  list: Answering<Page<Row>>;
  nameOf(row: Row): string;
  columns: PanelColumn<Row>[];
  form?: {
    /** It takes the row's `id`, as `update` and `remove` do. */
    get: Answering<Row>;
    create?: Operation;
    update: Operation;
    remove?: Operation;
    fields: PanelField<Row>[];
  };
}

export const definePanel = <Row extends Identified>(panel: AdminPanel<Row>): AdminPanel =>
  panel as unknown as AdminPanel;
