export { getShippingMethod, updateShippingMethod } from './shipping-methods';
