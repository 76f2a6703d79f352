import { readFileSync } from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv/dist/2020';

let loaded;

function load(folder) {
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false });
  const { paths, components } = JSON.parse(readFileSync(path.join(folder, 'meilisearch.json'), 'utf8'));
  // The server refuses fields that it does not know, though its document does not say so.
  for (const name of ['SearchQuery', 'Settings_Unchecked', 'IndexCreateRequest'])
    components.schemas[name].additionalProperties = false;
  ajv.addSchema({ paths, components }, 'meilisearch');
  return { ajv, paths };
}

function breachAt(template, steps, body) {
  const [verb, address] = template.split(' ');
  const pointer = [address, verb.toLowerCase(), ...steps, 'content', 'application/json', 'schema']
    .map((step) => encodeURIComponent(String(step).replaceAll('/', '~1')))
    .join('/');
  const validate = loaded.ajv.getSchema(`meilisearch#/paths/${pointer}`);
  if (!validate) return [`${template} has no ${steps.join(' ')}`];
  return validate(body) ? [] : [`${template} ${steps.join(' ')}: ${loaded.ajv.errorsText(validate.errors)}`];
}

/** How an exchange departs from Meilisearch's OpenAPI document. Not at all, if API_SPECS_DIR is unset. */
export function breachesOf(template, { query, body }, [status, reply]) {
  if (!process.env.API_SPECS_DIR) return [];
  loaded ??= load(process.env.API_SPECS_DIR);
  const [verb, address] = template.split(' ');
  const operation = loaded.paths[address]?.[verb.toLowerCase()];
  if (!operation) return [`${template} does not exist`];
  const unknown = [...query.keys()].filter((name) => !operation.parameters?.some((known) => known.name === name));
  return [
    ...unknown.map((name) => `${template} has no parameter ${name}`),
    ...(body === undefined ? [] : breachAt(template, ['requestBody'], body)),
    ...breachAt(template, ['responses', status], reply),
  ];
}
