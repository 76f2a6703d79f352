export { getFieldRules, updateFieldRules } from './edit-rules';
export { getCustomField, getShopFields, listCustomFields } from './read-fields';
export { createCustomField, deleteCustomField, updateCustomField } from './save-field';
