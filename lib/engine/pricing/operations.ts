export { getShippingMethod, updateShippingMethod } from './shipping-methods';
export { createTaxRate, deleteTaxRate, listTaxRates, updateTaxRate } from './tax-rates';
