import { definePaymentModule, fieldMessage, say, setting, z } from 'galleria-mall';

const iban = z
  .string()
  .trim()
  .toUpperCase()
  .regex(
    /^[A-Z]{2}\d{2}( ?[A-Z0-9]){11,30}$/,
    fieldMessage({ en: 'Enter an IBAN, such as DE02 1203…', de: 'Geben Sie eine IBAN ein, etwa DE02 1203…' }),
  );

// Staff mark such an order as paid. A module that takes the money itself adds a `gateway`: see docs/payments.md.
export const payByInvoice = definePaymentModule({
  code: 'pay-by-invoice',
  title: { en: 'Pay by invoice', de: 'Kauf auf Rechnung', es: 'Pago con factura' },
  summary: 'The goods ship at once, and the buyer pays within a number of days.',
  description: { en: 'Pay once your order has arrived.', de: 'Zahlen Sie, wenn die Ware da ist.' },
  settings: z.object({ iban: setting.text(iban), days: setting.count(14), fee: setting.amount() }),
  labels: {
    iban: { label: 'IBAN' },
    days: { label: { en: 'Days to pay', de: 'Zahlungsziel in Tagen' } },
    fee: { label: { en: 'Fee', de: 'Gebühr' } },
  },
  fee: ({ fee }) => fee,
  instructions: (t, { iban, days }) =>
    say(
      { en: `Please pay to ${iban} within ${days} days.`, de: `Bitte zahlen Sie binnen ${days} Tagen an ${iban}.` },
      t,
    ),
});
