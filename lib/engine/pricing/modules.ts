import { z } from 'zod';
import type { Place } from '@/lib/engine/tax/area';
import type { Translator, Wording } from '@/lib/platform/i18n/messages';
import { say, type Words } from '@/lib/platform/i18n/words';
import type { Exchange } from '@/lib/platform/money/exchange';
import type { FieldIssue } from '@/lib/platform/operations/problem';
import type { Gateway } from './gateway';
import type { BasketLine, PricedBasket } from './price-basket';

export interface SettingLabel {
  label: Words;
  hint?: Words;
  /** Of a `setting.select`, by value. */
  choices?: Record<string, Words>;
}

interface Module<Settings extends z.ZodObject> {
  code: string;
  /** What a shopper sees the method called, until the store names it. */
  title(t: Translator): string;
  /** For staff who are choosing a module. */
  summary(t: Translator): string;
  /** What staff must know or do elsewhere to set it up. */
  guide?(t: Translator): string;
  /** Under its name at checkout, until the store describes it. */
  description?(t: Translator): string;
  /** What a store can set. The admin's form is drawn from this: see `setting-fields.ts`. */
  settings: Settings;
  /** The words beside a setting or a secret, by its name, where the messages have none. */
  labels?: Record<string, SettingLabel>;
  /** Faults that only show in the store's currency. */
  faults?(settings: z.output<Settings>, currency: string): FieldIssue[];
}

/** What a module is told of a basket. */
export interface Purchase {
  /** The shopper's. Every amount that a module is given, or answers with, is in it. */
  currency: string;
  /** For amounts that the settings hold as text, such as a table's, which are still in the store's own currency. */
  exchange: Exchange;
  subtotal: number;
  /** The store's own place, until an address is known. */
  destination: Place;
  isDomestic: boolean;
  /** Whether the destination lies in the store's delivery area of this code. */
  goesTo(area: string): boolean;
}

export interface Shipment extends Purchase {
  /** Only those that shipping is charged for. */
  lines: (BasketLine & { weightGrams: number | null })[];
}

export interface ShippingModule<Settings extends z.ZodObject = z.ZodObject> extends Module<Settings> {
  /** The buyer fetches the goods, so it is not offered for a gift that goes to a registry's owner. */
  meetsBuyer?: true;
  kind: 'shipping';
  /** The price in minor units, or null when the method is not offered for this shipment. */
  quote(shipment: Shipment, settings: z.output<Settings>): number | null;
  /** What checkout and the order say of it, besides the description. */
  instructions?(settings: z.output<Settings>): string;
  /** Where a parcel can be followed. `{number}` stands for its tracking number. */
  trackingUrl?(settings: z.output<Settings>): string;
}

export interface PaymentModule<Settings extends z.ZodObject = z.ZodObject, Secrets extends z.ZodObject = z.ZodObject>
  extends Module<Settings> {
  kind: 'payment';
  /** Keys for a gateway. They are encrypted, and never shown, cloned or exported. */
  secrets?: Secrets;
  /** How the shopper is to pay, shown on the order. */
  instructions?(t: Translator, settings: z.output<Settings>): string;
  /** What paying this way adds to the order. */
  fee?(settings: z.output<Settings>): number;
  /** Without a gateway: the order waits until staff mark it as paid. */
  paysFirst?: true;
  /** It is paid at the door, and so not offered for a gift that goes to a registry's owner. */
  meetsBuyer?: true;
  /** It moves no money, and is labelled so wherever it shows. */
  isTest?: true;
  gateway?: Gateway<z.output<Settings>, z.output<Secrets>>;
}

export const totalRow = z.object({
  code: z.string(),
  label: z.string(),
  amount: z.int(),
  isIncluded: z.boolean().describe('It is part of the other rows already'),
});

export type TotalRow = z.output<typeof totalRow>;

/** The code of the row that shows what shipping costs. */
export const SHIPPING_ROW = 'shipping';

/** The code of the rows that show what promotions take off the goods. */
export const DISCOUNT_ROW = 'discounts';

/** What an order-total module makes its rows from. */
export interface Tally extends Omit<PricedBasket<BasketLine>, 'lines'> {
  pricesIncludeTax: boolean;
  /** Why the buyer pays no tax, if they are exempt. */
  exemption?: string | null;
}

export interface RowSource {
  t: Translator;
  /** The store's own name for the rows, if it has given one. */
  ownName: string;
  isOn: boolean;
  /** What this module's own `fee` came to. */
  charged: number;
}

export interface TotalModule<Settings extends z.ZodObject = z.ZodObject> extends Module<Settings> {
  kind: 'total';
  /** Every store has it exactly once. */
  isFixed?: true;
  fee?(purchase: Purchase, settings: z.output<Settings>): number;
  /** Asked of a module that is off too, since a row that adds to the total must never be hidden. */
  rows(tally: Tally, source: RowSource): { label: string; amount: number; isIncluded?: boolean }[];
}

/** In the order in which they are worked out. */
export const promotionStages = ['product', 'order', 'shipping'] as const;

/** Whether an amount is meant as the store's prices are, net, or gross. */
export const taxBases = ['as-prices', 'before-tax', 'after-tax'] as const;
export type TaxBasis = (typeof taxBases)[number];

/** A line, or the shipping. */
export interface Discountable {
  quantity: number;
  /** Of its amount, after the promotions that came before. */
  left: number;
  /** Converts an amount at this line's tax rate, if the store's prices have the other basis. */
  inStoreTerms(amount: number, basis: TaxBasis): number;
}

export interface PromotionModule<Settings extends z.ZodObject = z.ZodObject> extends Module<Settings> {
  kind: 'promotion';
  stage: (typeof promotionStages)[number];
  /** What it takes off, in a few words for staff. */
  offer(words: Wording, settings: z.output<Settings>, currency: string): string;
  /** With fewer units than this, the shopper is told how many are lacking. */
  leastUnits?(settings: z.output<Settings>): number;
  /** A whole amount for each line that it covers, or for the shipping. No more than is left is taken. */
  discounts(parts: Discountable[], settings: z.output<Settings>): number[];
}

export type AnyModule = ShippingModule | PaymentModule | TotalModule | PromotionModule;
export type ModuleKind = AnyModule['kind'];
/** Those that a store sets up as methods. */
export type MethodKind = Exclude<ModuleKind, 'promotion'>;
export type ModuleOf<Kind extends ModuleKind> = Extract<AnyModule, { kind: Kind }>;

type TextName = 'title' | 'summary' | 'guide' | 'description';
type Text = Words | ((t: Translator) => string);
type Texts = Pick<Module<z.ZodObject>, TextName>;
type WrittenTexts = { [Name in keyof Texts]: Text };

/** As its author writes a module: each text is the words themselves, or is taken from the messages. */
type Written<Whole> = Omit<Whole, 'kind' | TextName> & WrittenTexts;

const spoken = (text: Text): Texts['title'] => (typeof text === 'function' ? text : (t) => say(text, t));

function textsOf({ title, summary, guide, description }: WrittenTexts): Required<Texts> {
  return {
    title: spoken(title),
    summary: spoken(summary),
    guide: spoken(guide ?? ''),
    description: spoken(description ?? ''),
  };
}

export function defineShippingModule<Settings extends z.ZodObject>(
  module: Written<ShippingModule<Settings>>,
): ShippingModule<Settings> {
  return { ...module, ...textsOf(module), kind: 'shipping' };
}

export function definePaymentModule<Settings extends z.ZodObject, Secrets extends z.ZodObject>(
  module: Written<PaymentModule<Settings, Secrets>>,
): PaymentModule<Settings, Secrets> {
  return { ...module, ...textsOf(module), kind: 'payment' };
}

export function defineTotalModule<Settings extends z.ZodObject>(
  module: Written<TotalModule<Settings>>,
): TotalModule<Settings> {
  return { ...module, ...textsOf(module), kind: 'total' };
}

export function definePromotionModule<Settings extends z.ZodObject>(
  module: Written<PromotionModule<Settings>>,
): PromotionModule<Settings> {
  return { ...module, ...textsOf(module), kind: 'promotion' };
}

let registered: AnyModule[] = [];

export function registerModules(modules: AnyModule[]): void {
  registered = modules;
}

export function modulesOf<Kind extends ModuleKind>(kind: Kind): ModuleOf<Kind>[] {
  return registered.filter((module): module is ModuleOf<Kind> => module.kind === kind);
}

export function findModule<Kind extends ModuleKind>(kind: Kind, code: string): ModuleOf<Kind> | undefined {
  return modulesOf(kind).find((module) => module.code === code);
}
