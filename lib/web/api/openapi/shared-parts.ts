// The headers, problems and tokens that all operations have in common.

import { STATUS_CODES } from 'node:http';
import { KEPT_HOURS } from '@/lib/platform/idempotency/claim';
import { statuses } from '@/lib/platform/operations/problem';
import { IDEMPOTENCY_HEADER, IDEMPOTENCY_KEY } from '@/lib/web/api/idempotency-header';
import { type Answer, type ApiDocument, type Parameter, refTo, type Schema } from './types';

const text: Schema = { type: 'string' };

export const introduction = [
  'Whatever the storefront or the admin can do is an operation here. The hostname chooses the store: call a store at its own, and the mall’s operations at the mall’s.',
  'Send and expect JSON. An amount is an integer in the currency’s minor unit, so `1250` is $12.50. A `PATCH` changes only the fields that it names. Later versions add fields, so ignore those that you do not know.',
  'A list is `{items, total, nextCursor}`. It takes `limit`, up to 250, and the last answer’s `nextCursor` as `cursor`.',
].join('\n\n');

export const problemSchema: Schema = {
  type: 'object',
  description: 'An RFC 9457 problem. Some codes bring further members, such as `available` with `out_of_stock`.',
  properties: {
    type: text,
    title: text,
    status: { type: 'integer' },
    code: { ...text, description: 'What a program should look at. A code never changes, but new ones are added.' },
    detail: { ...text, description: 'For people, in their language' },
    requestId: { ...text, description: "Finds the request in the mall's log" },
    errors: {
      type: 'array',
      description: 'The fields at fault',
      items: { type: 'object', properties: { field: text, message: text }, required: ['field', 'message'] },
    },
  },
  required: ['type', 'title', 'status', 'code', 'detail'],
  additionalProperties: true,
};

/** Such as `NotFound`. */
export const problemName = (status: number): string => String(STATUS_CODES[status]).replace(/\W/g, '');

export const problemStatuses = [...new Set(Object.values(statuses))].sort();

function problemAnswer(status: number): Answer {
  const codes = Object.entries(statuses).flatMap(([code, its]) => (its === status ? `\`${code}\`` : []));
  return {
    description: codes.join(', '),
    ...(status === 429 && { headers: { 'Retry-After': { description: 'In seconds', schema: { type: 'integer' } } } }),
    content: { 'application/problem+json': { schema: refTo('schemas', 'Problem') } },
  };
}

const header = (name: string, description: string, schema = text): Parameter => ({
  in: 'header',
  name,
  description,
  schema,
});
const bearer = (description: string) => ({ type: 'http', scheme: 'bearer', description }) as const;

export const sharedParts = {
  parameters: {
    IdempotencyKey: header(
      IDEMPOTENCY_HEADER,
      `A value of your own, such as a UUID. For ${KEPT_HOURS} hours, the same request with the same key gets the first answer and does nothing more.`,
      { ...text, pattern: IDEMPOTENCY_KEY.source },
    ),
    Language: header(
      'Galleria-Language',
      'One of the store’s languages, for catalogue text. Any other means its main one.',
    ),
    Currency: header('Galleria-Currency', 'One of the store’s currencies, for amounts. Any other is refused.'),
    Visitor: header(
      'Galleria-Visitor',
      'The token that `POST /browsing` gave a guest who consented to being recorded.',
    ),
  },
  responses: Object.fromEntries(problemStatuses.map((status) => [problemName(status), problemAnswer(status)])),
  headers: {
    Replayed: {
      description: `Set if this is the answer to an earlier request with the same \`${IDEMPOTENCY_HEADER}\``,
      schema: { ...text, const: 'true' },
    },
  },
  securitySchemes: {
    apiKey: bearer('Made in a store’s admin, under Integrations. It has one role, in that store only.'),
    staffToken: bearer('From `POST /admin/sessions`. A super user’s works on every hostname.'),
    customerToken: bearer('From `POST /sessions`. It works at the stores that share their customers.'),
  },
} satisfies Omit<ApiDocument['components'], 'schemas'>;
