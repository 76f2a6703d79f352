export { createTaxArea, deleteTaxArea, getTaxArea, listTaxAreas, updateTaxArea } from './areas';
export { createTaxClass, deleteTaxClass, getTaxClass, getTaxClasses, listTaxClasses, updateTaxClass } from './classes';
export { createTaxRate, deleteTaxRate, getTaxRate, listTaxRates, updateTaxRate } from './rates';
