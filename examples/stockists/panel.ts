import { definePanel } from 'galleria-mall';
import { createStockist, deleteStockist, getStockist, listStockists, updateStockist } from './operations';

const name = { en: 'Name', es: 'Nombre' };
const city = { en: 'City', de: 'Stadt', es: 'Ciudad' };
const hours = { en: 'Opening hours', de: 'Öffnungszeiten', es: 'Horario' };
const shown = { en: 'Shown to shoppers', de: 'Im Shop sichtbar', es: 'Visible en la tienda' };

export const stockistPanel = definePanel({
  code: 'stockists',
  title: { en: 'Stockists', de: 'Händler', es: 'Distribuidores' },
  intro: 'Add the shops that carry your goods. Shoppers find them at /stockists.',
  list: listStockists,
  nameOf: (stockist) => stockist.name,
  columns: [
    { field: 'name', label: name, sorts: true },
    { field: 'city', label: city, sorts: true },
    { field: 'hours', label: hours, secondary: true },
    { field: 'isShown', label: shown },
  ],
  form: {
    get: getStockist,
    create: createStockist,
    update: updateStockist,
    remove: deleteStockist,
    fields: [
      { name: 'name', label: name, half: true },
      { name: 'city', label: city, half: true },
      { name: 'hours', label: hours, hint: 'Such as “Tue–Sat, 10–18”.' },
      { name: 'isShown', label: shown, kind: 'checkbox', initial: true },
    ],
  },
});
