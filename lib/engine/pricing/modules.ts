import type { z } from 'zod';
import type { Address } from '@/lib/engine/customers/address';
import type { Translator } from '@/lib/platform/i18n/messages';
import type { BasketLine } from './price-basket';

interface Module<Settings extends z.ZodObject> {
  code: string;
  /** What a shopper sees the method called. */
  title(t: Translator): string;
  /** What a store can set. Every field has a default. */
  settings: Settings;
}

export interface Shipment {
  lines: (BasketLine & { weightGrams: number | null })[];
  destination: Address | null;
}

export interface ShippingModule<Settings extends z.ZodObject = z.ZodObject> extends Module<Settings> {
  kind: 'shipping';
  /** The price in minor units, or null when the method is not offered for this shipment. */
  quote(shipment: Shipment, settings: z.output<Settings>): number | null;
}

export interface PaymentModule<Settings extends z.ZodObject = z.ZodObject> extends Module<Settings> {
  kind: 'payment';
  /** How the shopper is to pay, shown at checkout and on the order. */
  instructions(t: Translator, settings: z.output<Settings>): string;
}

export type AnyModule = ShippingModule | PaymentModule;

export function defineShippingModule<Settings extends z.ZodObject>(
  module: Omit<ShippingModule<Settings>, 'kind'>,
): ShippingModule<Settings> {
  return { ...module, kind: 'shipping' };
}

export function definePaymentModule<Settings extends z.ZodObject>(
  module: Omit<PaymentModule<Settings>, 'kind'>,
): PaymentModule<Settings> {
  return { ...module, kind: 'payment' };
}

let registered: AnyModule[] = [];

export function registerModules(modules: AnyModule[]): void {
  registered = modules;
}

export function findModule<Kind extends AnyModule['kind']>(
  kind: Kind,
  code: string,
): Extract<AnyModule, { kind: Kind }> | undefined {
  return registered.find(
    (module): module is Extract<AnyModule, { kind: Kind }> => module.kind === kind && module.code === code,
  );
}
