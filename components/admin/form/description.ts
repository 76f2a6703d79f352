import type { ReactNode } from 'react';
import type { z } from 'zod';
import type { SectionWith } from '@/components/admin/sections';
import type { Tab } from '@/components/admin/tabs';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import type { Bounds } from '@/lib/engine/fields/rules';
import type { MessageKey, MessageValues } from '@/lib/platform/i18n/messages';
import type { Operation } from '@/lib/platform/operations/define';
import type { FieldRule } from '@/lib/platform/operations/store-fields';
import type { Picked, Picks } from './product-picker/picked';

type KeyOf<Write extends Operation> = keyof z.input<Write['input']> & string;
export type InputOf<Write extends Operation> = KeyOf<Write> | `${KeyOf<Write>}.${string}`;

export interface Tickable extends Choice {
  hint?: string;
  disabled?: boolean;
}

export interface RateTerms {
  currency: string;
  /** The select that says whether limits go by `weight` or by `price`. */
  basisField: string;
}

export interface Zone {
  area: string;
  table: string;
}

type Control =
  | { kind: 'multiline'; rows?: number }
  /** A list, typed with line breaks or commas between its items. */
  | { kind: 'lines'; lines: string[] }
  | { kind?: 'text' | 'email' | 'password' | 'wholeNumber' | 'decimal' | 'date' | 'oneTimeCode' | 'picture' | 'colour' }
  /** A day with an optional time, in the store's zone, as `toMoment` writes it. */
  | { kind: 'moment' }
  | { kind: 'checkbox'; isChecked?: boolean }
  | { kind: 'checkboxes'; choices: Tickable[]; checked?: string[] }
  /** Any number out of a long list. They are sent in the order shown. */
  | { kind: 'picks'; choices: Choice[]; chosen: string[]; isOrdered?: boolean }
  /** Or neither. Its `value` is `true`, `false` or empty. */
  | { kind: 'yesOrNo' }
  /** The rows of a list that others will choose from. */
  | { kind: 'choices'; choices: { code: string; label: string }[] }
  /** Whether a standard field is required, and its lengths. */
  | { kind: 'rule'; bounds: Bounds; inForce: Omit<Bounds, 'isSettled'> }
  /** Rows of a name and a value. */
  | { kind: 'pairs'; pairs: { name: string; value: string }[] }
  /** Shown, and not sent. */
  | { kind: 'fixed' | 'copyable' }
  | { kind: 'select'; choices: Choice[] }
  | { kind: 'amount'; currency: string }
  /** Sends a slug, or a variant's id. `loadPicked` gives `chosen`. */
  | { kind: 'product'; chosen?: Picked; picks?: Picks; except?: string[] }
  /** Sends a list of those, in their order. */
  | { kind: 'products'; chosen: Picked[]; picks?: Picks; except?: string[]; most?: number }
  | { kind: 'countries'; choices: Choice[]; chosen: string[] }
  /** Regions of any of these countries. */
  | { kind: 'regions'; countries: Choice[]; chosen: Choice[] }
  /** One region of the country that the field `of` names. */
  | { kind: 'region'; of: string; noneLabel?: MessageKey }
  | ({ kind: 'rateTable'; table: string } & RateTerms)
  | ({ kind: 'zones'; areas: Choice[]; zones: Zone[] } & RateTerms)
  /** Shows the address that it will make under this one. */
  | { kind: 'subdomain'; of: string };

/** Plain data, since it travels to the browser. */
export type FieldDescription<Name extends string = string> = Control & {
  /** The path into the operation's input, which is also where its errors come back. */
  name: Name;
  label: MessageKey;
  hint?: MessageKey;
  /** For the label's and the hint's placeholders. */
  values?: MessageValues;
  /** An amount is in minor units. */
  value?: string | number | null;
  /** What a blank field sends, if not empty text: null, or nothing at all. */
  blank?: 'null' | 'omit';
  half?: boolean;
  /** What the store asks of it. */
  rule?: FieldRule;
  /** It is shown, and sent, only while that select has this value, or one of these. */
  when?: { field: string; is: string | string[] };
};

export interface CardDescription<Name extends string = string> {
  title: MessageKey;
  description?: MessageKey;
  fields: FieldDescription<Name>[];
}

export interface FormDescription<Item = unknown, Name extends string = string> {
  name: SectionWith<'title'>;
  tabs?: Tab[];
  /** Under the title. */
  intro?(view: View): string | undefined;
  /** What an edit sends for an object whose fields are all blank. */
  base?: object;
  /** `item` is missing while one is being added. */
  cards(view: View, item?: Item): CardDescription<Name>[] | Promise<CardDescription<Name>[]>;
  create?: {
    operation: Operation;
    title: MessageKey;
    submit: MessageKey;
    done: MessageKey;
    /** Where to go afterwards. */
    next(result: unknown): string;
  };
  edit?: {
    /** A panel with no list has one item, whose key is empty. */
    load(key: string): Promise<Item>;
    /** The input that names the item. */
    identify(key: string): object;
    /** Each is given every field, and takes those that it knows. */
    operations: Operation[];
    /** The field that holds the key, if an edit can change it. */
    keyField?: string;
    /** Even for those who may run the operations. */
    isLocked?(item: Item, view: View): boolean;
    nameOf?(item: Item): string;
    remove?: { operation: Operation; warning: MessageKey; isOffered?(item: Item, view: View): boolean };
    storefrontPath?(item: Item): string;
    /** Further buttons for the page's header. */
    actions?(item: Item): ReactNode;
    /** Shown under the form. */
    related?(item: Item): ReactNode;
  };
}

export const fieldsOf = (cards: CardDescription[]): FieldDescription[] => cards.flatMap((card) => card.fields);

export const applies = ({ when }: FieldDescription, chosenIn: (field: string) => string | undefined): boolean =>
  !when || [when.is].flat().some((value) => value === chosenIn(when.field));
