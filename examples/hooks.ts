import type { Hooks } from 'galleria-mall';

const PO_BOX = /\bp\.?\s?o\.? box\b|\bpostfach\b/i;

export const hooks: Hooks = {
  // Before the commit: it may refuse the order, or answer with changes. Answering nothing leaves it as it is.
  beforeOrderSaved({ order: { shippingMethod, shippingAddress } }) {
    if (shippingMethod !== 'bike-courier' || !PO_BOX.test(shippingAddress?.street ?? '')) return;
    return {
      refuse: {
        en: 'The courier cannot deliver to a PO box. Please give a street address.',
        de: 'Der Kurier liefert nicht an ein Postfach. Bitte geben Sie eine Straße an.',
      },
    };
  },

  // After the commit, as a job: if it throws, the order stands and the hook is tried again.
  afterOrderSaved({ order: { number, shippingMethod } }, { log }) {
    if (shippingMethod === 'bike-courier') log('A ride is wanted', { order: number });
  },
};
