import { defineShippingModule, setting, z } from 'galleria-mall';

export const bikeCourier = defineShippingModule({
  code: 'bike-courier',
  title: { en: 'Bike courier', de: 'Fahrradkurier', es: 'Mensajero en bici' },
  summary: 'A price for the ride and for each kilogram begun, within the store’s own country.',
  settings: z.object({
    ride: setting.amount(),
    perKilogram: setting.amount(),
    mostKilograms: setting.count(20),
  }),
  labels: {
    ride: { label: { en: 'Price of the ride', de: 'Preis der Fahrt' } },
    perKilogram: { label: { en: 'Price per kilogram', de: 'Preis je Kilogramm' } },
    mostKilograms: { label: 'Heaviest load', hint: 'In kilograms. A heavier order is not offered the courier.' },
  },
  // Amounts are whole minor units, already in the shopper's currency. Null means "not offered".
  quote({ lines, isDomestic }, { ride, perKilogram, mostKilograms }) {
    const grams = lines.reduce((sum, { weightGrams, quantity }) => sum + (weightGrams ?? 0) * quantity, 0);
    const kilograms = Math.ceil(grams / 1000);
    return isDomestic && kilograms <= mostKilograms ? ride + kilograms * perKilogram : null;
  },
});
