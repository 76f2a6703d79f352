import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import type { SectionWith } from '@/components/admin/sections';
import type { Tab } from '@/components/admin/tabs';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Operation } from '@/lib/platform/operations/define';
import type { Page } from '@/lib/platform/operations/paging';
import type { ListQuery } from './query';

export type Direction = 'asc' | 'desc';

export type SortOf<List extends Operation> =
  z.output<List['input']> extends { sort: infer Sort extends string } ? Sort : never;

export interface Column<Row, Sort extends string = string> {
  label: MessageKey;
  cell(row: Row, view: View): ReactNode;
  /** The operation's sort key, and the direction of a first click. */
  sort?: [Sort, Direction];
  numeric?: boolean;
  /** Left out on a phone. */
  secondary?: boolean;
}

export interface TableDescription<Row = unknown, Sort extends string = string> {
  /** What the operations know a row by. */
  keyOf(row: Row): string;
  nameOf(row: Row): string;
  /** Makes the first column a link, which covers the row. */
  href?(row: Row): string;
  /** The operation behind that link, without which it is left out. */
  opens?: Operation;
  /** For columns of long text, such as emails: on a phone they go one under the other. */
  stacks?: boolean;
  columns: Column<Row, Sort>[];
}

export interface Filter {
  /** Of the operation's input, and in the address. */
  name: string;
  label: MessageKey;
  /** The choice that filters nothing. */
  all: MessageKey;
  choices(view: View): Choice[] | Promise<Choice[]>;
}

/** Filters by a day. */
export type DateFilter = Pick<Filter, 'name' | 'label'>;

/** Leads to a form for the selected rows, which it gets as `key` parameters. */
export interface BulkLink {
  label: MessageKey;
  href: string;
  /** It can also take all rows that match, as `all=1` with the search and the filters. */
  takesAll?: boolean;
  isOffered(view: View): boolean;
}

/** Runs an operation on each selected row. Its messages are given the `count`. */
export interface BulkAction {
  label: MessageKey;
  done: MessageKey;
  question?: { title: MessageKey; body: MessageKey };
  operation: Operation;
  input(key: string): object;
}

/** The ticked rows, or all that match a search and filters. */
export type ChosenRows = { keys: string[] } | { filter: Record<string, string> };

/** Runs one operation over all of the chosen rows. */
export interface SetAction {
  label: MessageKey;
  /** It is given the output's members. */
  done: MessageKey;
  /** Asked, with the `count`, before it reaches rows on other pages. */
  question: MessageKey;
  operation: Operation;
  input(chosen: ChosenRows): object;
}

export interface ListDescription<Row = unknown, Sort extends string = string> extends TableDescription<Row, Sort> {
  name: SectionWith<'title' | 'search' | 'emptyTitle' | 'emptyBody'>;
  icon: LucideIcon;
  tabs?: Tab[];
  /** As wide as a form, so that tabs which it shares with one stay in place. */
  isNarrow?: boolean;
  operation: Operation<z.ZodType, z.ZodType<Page<Row>>>;
  defaultSort?: [Sort, Direction];
  filters?: Filter[];
  dateFilters?: DateFilter[];
  bulkLinks?: BulkLink[];
  /** Under the title. */
  intro?(view: View): string | undefined;
  /** Above the rows. */
  notice?(): ReactNode;
  bulkActions?: BulkAction[];
  setActions?: SetAction[];
  /** Further buttons for the page's header. */
  actions?(query: ListQuery): ReactNode;
  /** Ways to add a row, the main one last.  */
  links?: { label: MessageKey; href: string; isOffered(view: View): boolean }[];
}
