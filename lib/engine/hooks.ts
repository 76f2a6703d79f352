import { credentialCheckHook } from '@/lib/engine/access/credential-check';
import { priceListHook } from '@/lib/engine/catalog/prices/price-list-hook';
import {
  afterOrderSavedHook,
  orderStatusChangedHook,
  stockAtReorderLevelHook,
  storeAddedHook,
  storeChangedHook,
} from '@/lib/engine/integrations/hooks/after-commit';
import { beforeOrderSavedHook } from '@/lib/engine/orders/hooks/before-saving';
import { orderNumberHook, trackingNumberHook } from '@/lib/engine/orders/hooks/numbers';
import { taxRateHook } from '@/lib/engine/tax/tax-rate-hook';
import type { Handler, HookStore } from '@/lib/platform/hooks/define-hook';
import { type HookTimeouts, registerHooks } from '@/lib/platform/hooks/registry';
import { system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { runOperation } from '@/lib/platform/operations/run';

/** Functions that Galleria calls, for every store of the mall. See docs/hooks.md. */
export interface Hooks {
  /** May change the order's texts, addresses and status, or refuse it. */
  beforeOrderSaved?: Handler<typeof beforeOrderSavedHook>;
  orderNumber?: Handler<typeof orderNumberHook>;
  /** Asked when a parcel is shipped without one. */
  trackingNumber?: Handler<typeof trackingNumberHook>;
  /** The rates of a tax class at a place, instead of the store's own. */
  taxRate?: Handler<typeof taxRateHook>;
  /** The name of a signed-in customer's price list, instead of their group's. */
  priceList?: Handler<typeof priceListHook>;
  /** Accepts or refuses a password, or leaves it to the stored one. In the mall's admin there is no store. */
  credentialCheck?: Handler<typeof credentialCheckHook, HookStore | null>;
  /** This and the following run as jobs after the commit, and are tried again if they throw. */
  afterOrderSaved?: Handler<typeof afterOrderSavedHook>;
  orderStatusChanged?: Handler<typeof orderStatusChangedHook>;
  stockAtReorderLevel?: Handler<typeof stockAtReorderLevelHook>;
  storeAdded?: Handler<typeof storeAddedHook>;
  storeChanged?: Handler<typeof storeChangedHook>;
}

const known: Record<keyof Hooks, { name: string }> = {
  beforeOrderSaved: beforeOrderSavedHook,
  orderNumber: orderNumberHook,
  trackingNumber: trackingNumberHook,
  taxRate: taxRateHook,
  priceList: priceListHook,
  credentialCheck: credentialCheckHook,
  afterOrderSaved: afterOrderSavedHook,
  orderStatusChanged: orderStatusChangedHook,
  stockAtReorderLevel: stockAtReorderLevelHook,
  storeAdded: storeAddedHook,
  storeChanged: storeChangedHook,
};

const LONGEST_TIMEOUT = 600;

function callByName(store: Store | null, name: string, input: unknown): Promise<unknown> {
  const operation = registeredOperations().find((candidate) => candidate.name === name);
  if (!operation) throw new Error(`No operation is called ${name}`);
  return runOperation(operation, { store, isMallHost: true, actor: system }, input);
}

/** The build checks no types, so a misspelt hook would otherwise never be called, and nobody would hear why. */
export function installHooks(hooks: Hooks = {}, { before = 5, after = 30 }: HookTimeouts = {}): void {
  for (const [name, handler] of Object.entries(hooks)) {
    if (!Object.hasOwn(known, name))
      throw new Error(`There is no hook "${name}". The hooks are ${Object.keys(known).join(', ')}.`);
    if (handler !== undefined && typeof handler !== 'function') throw new Error(`The hook ${name} is not a function.`);
  }
  if (![before, after].every((seconds) => seconds > 0 && seconds <= LONGEST_TIMEOUT))
    throw new Error(`hookTimeouts are in seconds, above 0 and up to ${LONGEST_TIMEOUT}.`);
  registerHooks({ handlers: { ...hooks }, timeouts: { before, after }, call: callByName });
}
