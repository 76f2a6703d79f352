import { isOpenToKeys } from '@/lib/platform/operations/access';
import type { Operation } from '@/lib/platform/operations/define';
import { givesFile, REPLAY_HEADER } from '@/lib/web/api/idempotency-header';
import type { SchemaBook } from './schema-book';
import { problemName, problemStatuses } from './shared-parts';
import { type Answer, type Content, type Endpoint, type Parameter, refTo, type Schema } from './types';

export const JSON_TYPE = 'application/json';
export const FILE_TYPE = 'application/octet-stream';

const file: Content = { [FILE_TYPE]: { schema: { type: 'string', format: 'binary' } } };

export const pathNamesOf = (path: string): string[] => path.match(/(?<=\{)\w+(?=\})/g) ?? [];

const isForStaff = ({ route }: Operation): boolean => route?.includes(' /admin/') === true;
const typeNameOf = ({ name }: Operation): string => name.charAt(0).toUpperCase() + name.slice(1);

/** `path` is the document's, which may give its parameters other names than the operation does. */
export function endpointOf(operation: Operation, path: string, tag: string, book: SchemaBook): Endpoint {
  const { parameters, requestBody } = requestOf(operation, path, book);
  return {
    operationId: operation.name,
    summary: operation.summary,
    description: [whereItAnswers(operation), whoMayCall(operation), ...remarksOn(operation)].join(' '),
    tags: [tag],
    security: securityOf(operation),
    parameters: [...parameters, ...headersOf(operation).map((name) => refTo('parameters', name))],
    requestBody,
    responses: {
      [operation.status ?? 200]: successOf(operation, book),
      ...Object.fromEntries(failuresOf(operation).map((status) => [status, refTo('responses', problemName(status))])),
    },
  };
}

function whereItAnswers({ scope, hostname = scope === 'mall' ? undefined : 'store' }: Operation): string {
  if (!hostname) return 'On the mall’s hostname.';
  return hostname === 'any' ? 'On any hostname.' : 'On a store’s hostname.';
}

const callers = {
  public: 'Needs no token.',
  customer: 'For a customer, or staff who shop for one.',
  'account-owner': 'For the customer alone.',
  staff: 'For any member of staff.',
  'super-user': 'For super users.',
  system: 'For nobody but Galleria itself.',
};

function whoMayCall({ access }: Operation): string {
  if (typeof access === 'string') return callers[access];
  return 'panel' in access
    ? `Needs the right \`${access.panel}:${access.right}\`.`
    : `Needs the privilege \`${access.privilege}\`.`;
}

function remarksOn(operation: Operation): string[] {
  const { access, feature, rateLimited, asks } = operation;
  return [
    (typeof access === 'object' || access === 'staff') && !isOpenToKeys(operation) && 'Closed to API keys.',
    feature && `Not found while the store’s setting \`${feature}\` is off.`,
    rateLimited && 'Limited per address.',
    asks && 'Changes nothing.',
  ].filter((remark) => typeof remark === 'string');
}

function securityOf(operation: Operation): Endpoint['security'] {
  const { access, scope } = operation;
  if (access === 'public') return scope === 'mall' ? [] : [{}, { customerToken: [] }];
  if (access === 'customer' || access === 'account-owner') return [{ customerToken: [] }];
  return isOpenToKeys(operation) ? [{ apiKey: [] }, { staffToken: [] }] : [{ staffToken: [] }];
}

function headersOf(operation: Operation): string[] {
  const isStores = operation.scope !== 'mall';
  return [
    ...(operation.route?.startsWith('POST ') && !givesFile(operation) ? ['IdempotencyKey'] : []),
    ...(isStores ? ['Language'] : []),
    ...(isStores && !isForStaff(operation) ? ['Currency', 'Visitor'] : []),
  ];
}

/** One input is split over the path, and the query or the body. */
function requestOf(operation: Operation, path: string, book: SchemaBook): Pick<Endpoint, 'parameters' | 'requestBody'> {
  const { route = '', upload } = operation;
  const input = book.resolve(book.convert(operation.input, 'input', typeNameOf(operation)));
  const { properties = {}, required = [] } = input;
  const inPath = pathNamesOf(route);
  const parameters = pathNamesOf(path).map(
    (name, index): Parameter => parameterOf('path', name, properties[inPath[index] ?? ''] ?? { type: 'string' }, true),
  );
  const elsewhere = [...inPath, ...(upload ? ['file', 'headers'] : [])];
  const rest = Object.entries(properties).filter(([name]) => !elsewhere.includes(name));

  if (upload || /^(GET|DELETE) /.test(route)) {
    const query = rest.map(([name, schema]) => inQuery(name, schema, required.includes(name), book));
    const description = `The file itself, of up to ${upload?.maxMegabytes} MB`;
    return {
      parameters: [...parameters, ...query],
      requestBody: upload && { required: true, description, content: file },
    };
  }
  if (input.properties && rest.length === 0) return { parameters };
  const needed = required.filter((name) => !elsewhere.includes(name));
  const schema = input.properties ? { ...input, properties: Object.fromEntries(rest), required: needed } : input;
  return { parameters, requestBody: { required: needed.length > 0, content: { [JSON_TYPE]: { schema } } } };
}

function parameterOf(place: Parameter['in'], name: string, given: Schema, isRequired: boolean): Parameter {
  const { description, ...schema } = given;
  return { name, in: place, required: isRequired || undefined, description, schema };
}

/** A query has no structure of its own: a list has commas between its items, and an object is JSON. */
function inQuery(name: string, given: Schema, isRequired: boolean, book: SchemaBook): Parameter {
  const { schema = {}, ...parameter } = parameterOf('query', name, given, isRequired);
  const { type } = book.resolve(schema);
  if (type === 'object') return { ...parameter, content: { [JSON_TYPE]: { schema } } };
  // A flag takes text only because a query has nothing else.
  if (String(type) === 'boolean,string') return { ...parameter, schema: { ...schema, type: 'boolean' } };
  return { ...parameter, schema, ...(type === 'array' && { explode: false }) };
}

const successes = { 200: 'Done', 201: 'Created', 202: 'Accepted' };

function successOf(operation: Operation, book: SchemaBook): Answer {
  if (givesFile(operation))
    return { description: 'A file. `Content-Type` and `Content-Disposition` give its kind and name.', content: file };
  return {
    description: successes[operation.status ?? 200],
    ...(operation.route?.startsWith('POST ') && { headers: { [REPLAY_HEADER]: refTo('headers', 'Replayed') } }),
    content: { [JSON_TYPE]: { schema: book.convert(operation.output, 'output', typeNameOf(operation)) } },
  };
}

/** A hook can refuse any operation, so only those failures are left out that depend on how it is called. */
function failuresOf({ route, upload }: Operation): number[] {
  const isPossible: Record<number, boolean> = {
    400: !!upload?.withHeaders,
    405: false,
    413: !route?.startsWith('GET '),
  };
  return problemStatuses.filter((status) => isPossible[status] ?? true);
}
