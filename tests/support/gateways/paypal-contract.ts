import { readFileSync } from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';

const DOCUMENTS = ['checkout_orders_v2', 'payments_payment_v2', 'notifications_webhooks_v1'];

let loaded;

function load(folder) {
  // The documents use OpenAPI's own keywords and formats, and patterns that are not valid as Unicode ones.
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false, unicodeRegExp: false });
  const documents = DOCUMENTS.map((name) => {
    const { paths, components } = JSON.parse(readFileSync(path.join(folder, `paypal-${name}.json`), 'utf8'));
    ajv.addSchema({ paths, components }, name);
    return { name, paths };
  });
  return { ajv, documents };
}

/**
 * How a request's body, or with `status` a reply's, departs from PayPal's OpenAPI documents. Null if it does not, or if
 * API_SPECS_DIR is unset.
 */
export function breachOf(template, body, status = undefined) {
  if (!process.env.API_SPECS_DIR) return null;
  loaded ??= load(process.env.API_SPECS_DIR);
  const [verb, address] = template.split(' ');
  const { name, paths } = loaded.documents.find((document) => address in document.paths);
  const method = verb.toLowerCase();
  const response = status in paths[address][method].responses ? String(status) : 'default';
  const steps = [
    address,
    method,
    ...(status ? ['responses', response] : ['requestBody']),
    'content',
    'application/json',
  ];
  const pointer = steps.map((step) => encodeURIComponent(step.replaceAll('/', '~1'))).join('/');
  const validate = loaded.ajv.getSchema(`${name}#/paths/${pointer}/schema`);
  return validate(body) ? null : `${template} ${status ?? 'request'}: ${loaded.ajv.errorsText(validate.errors)}`;
}
