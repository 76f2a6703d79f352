// Holds an API response to the OpenAPI document that the mall itself gives. A schema is compiled when it is first needed.
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const PROBLEM = { content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } } };
/** What is answered before an operation has been found. */
const NO_OPERATION = { 404: PROBLEM, 405: PROBLEM, 503: PROBLEM };

/** The document lets a later version add fields. This version must answer with none but those that it lists. */
const closed = (_key, value) =>
  value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value;

export function contractOf(text) {
  const { paths, components } = JSON.parse(text, closed);
  const ajv = addFormats(
    new Ajv2020({ strict: false, validateSchema: false, inlineRefs: false, code: { optimize: 0 } }),
  );
  const byId = (schema) => JSON.parse(JSON.stringify(schema).replaceAll('#/components/schemas/', 'named:'));
  for (const [name, schema] of Object.entries(components.schemas)) ajv.addSchema(byId(schema), `named:${name}`);
  const validators = new Map();
  // A path without a parameter goes before one with.
  const routes = Object.entries(paths)
    .sort(([a], [b]) => a.split('{').length - b.split('{').length)
    .map(([path, methods]) => ({ methods, pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`) }));

  /** Says what is wrong with a response, if anything. */
  return function faultIn(method, path, { status, headers, body }) {
    const verb = method.toLowerCase();
    const operation = routes.find(({ methods, pattern }) => methods[verb] && pattern.test(path))?.methods[verb];
    const listed = (operation?.responses ?? NO_OPERATION)[status];
    if (!listed) return `the document has no status ${status} for it`;
    const { content } = listed.$ref ? components.responses[listed.$ref.split('/').at(-1)] : listed;
    if (content['application/octet-stream']) return headers.has('content-disposition') ? undefined : 'it is no file';
    const schema = content[headers.get('content-type')?.split(';')[0]]?.schema;
    if (!schema) return `the document has no ${headers.get('content-type')} for it`;
    if (status >= 400 && body.status !== status) return 'its problem names another status';

    if (!validators.has(schema)) validators.set(schema, ajv.compile(byId(schema)));
    const validate = validators.get(schema);
    if (validate(body)) return undefined;
    return validate.errors
      .map(({ instancePath, message, params }) =>
        `${instancePath} ${message} ${params.additionalProperty ?? ''}`.trim(),
      )
      .join('; ');
  };
}

let known;

/** The document is asked for again before a fault is believed, since this mall may have another configuration. */
export async function checkResponse(send, request, response) {
  const { origin, pathname } = new URL(request.url);
  const path = pathname.slice('/api/v1'.length);
  if (['HEAD', 'OPTIONS'].includes(request.method) || path === '/openapi.json') return;
  // The controls of api-process.ts, which are no part of the API.
  if (path.startsWith('/test/')) return;
  const faultBy = (contract) => contract(request.method, path, response);
  if (known && !faultBy(known)) return;

  const headers = { 'x-forwarded-host': request.headers.get('x-forwarded-host') };
  const given = await send(new Request(`${origin}/api/v1/openapi.json`, { headers }));
  // A hostname without a store has no document either.
  if (given.ok) known = contractOf(await given.text());
  const fault = faultBy(known ?? contractOf('{"paths": {}, "components": {"schemas": {"Problem": {}}}}'));
  if (fault) throw new Error(`${request.method} ${path} answered ${response.status} against the document: ${fault}`);
}
