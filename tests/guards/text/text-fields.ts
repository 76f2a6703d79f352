// Finds the text fields in the OpenAPI document, which is made from the operations' schemas, and fills them with marks.
import { escapeHtml } from '../../../lib/platform/text/escape-html';
import { FORBIDDEN_MARKUP, Marks } from './marks';

/** Strings that the document cannot tell from text. Each is tested against `route field`. */
const NOT_TEXT = [
  // Credentials.
  /[ .](username|password|newPassword|oneTimeCode|token|ticket|verifier|clientSecret|giftCode|databaseUrl|secrets\.\*)$/,
  // Checked against a list or a grammar.
  /[ .](country|currency|language|timeZone|layout|cron|startsAt|endsAt|expected\w+|\w+NumberFormat|\w*[hH]ostname|limits\.m..)$/,
  / (countries|closedRegions|regions|postcodes|origins|rights|allow|deny)\[\]$|^\/admin\/(currencies code|(settings|tax-rates) region)$/,
  / (rate|percent|percentOff|conversionRates\.\*|.*values?(\.\*)?\[\])$/,
  /[ .](email|contactEmail|fromAddress|issuer|scopes)$/,
  // The name of something that exists.
  /[ .](role|roles\[\]|target|shippingMethod|paymentMethod|optionOrder\[\]|variants\[\]\.image|texts\[\]\.(field|original))$/,
  /^\/admin\/segments .*\.tag$|^\/admin\/promotions rules\.|^\/carts coupons|\/coupon-removals prefix$/,
  // Not kept.
  /^\/admin\/(bulk\/|price-explanations|backups|offered-panels|imports)|\/sign-ons|\/(preview|test) |^\/payment-notifications|^\/contact website$/,
  // Another way to write a field that is marked.
  /\/clone name$|\/(account|addresses) customFields\.\*$/,
  // The same code as a store's, but it would show in every other test's store.
  /^\/admin\/mall\//,
];

const HOLDS_HTML = /^\/admin\/(products description|pages body)$/;

/** Asks for a mark where nothing would be put otherwise: in a list, a record, or the settings of a module. */
export const MARK = Symbol('mark');
/** The same inside other text, or with a lower limit. */
export class Marked {
  constructor(
    readonly wrap,
    readonly options = {},
  ) {}
}

const isFreeText = ({ type, pattern, format, ...schema }) =>
  [type].flat().includes('string') &&
  `${type}` !== 'boolean,string' &&
  !pattern &&
  !format &&
  !schema.enum &&
  !('const' in schema);

/** An update shares its fields with the route that creates. */
const resourceOf = (path) => path.replace(/(\/\{\w+\})+$/, '');

export async function textFieldsOf(client) {
  const { paths, components } = await client.get('/openapi.json');
  const marks = new Marks();
  const branchesOf = (schema = {}) =>
    schema.$ref
      ? branchesOf(components.schemas[schema.$ref.split('/').at(-1)])
      : ((schema.anyOf ?? schema.oneOf)?.flatMap(branchesOf) ?? [schema]);
  const isText = (field, schema) => branchesOf(schema).some(isFreeText) && !NOT_TEXT.some((rule) => rule.test(field));
  const propertiesOf = (schema) => Object.assign({}, ...branchesOf(schema).map(({ properties }) => properties));
  const partOf = (schema, part) => branchesOf(schema).find((branch) => branch[part])?.[part];
  // A segment's conditions are the same at every depth.
  const inside = (field, key) =>
    (field.endsWith(' ') ? field + key : `${field}.${key}`).replace('conditions[].conditions', 'conditions');

  function fieldsIn(field, schema) {
    if (!schema) return [];
    return [
      ...(isText(field, schema) ? [field] : []),
      ...Object.entries(propertiesOf(schema)).flatMap(([key, child]) => fieldsIn(inside(field, key), child)),
      ...fieldsIn(`${field}[]`, partOf(schema, 'items')),
      ...fieldsIn(inside(field, '*'), partOf(schema, 'additionalProperties')),
    ];
  }

  function filled(field, schema, value) {
    const most = partOf(schema, 'maxLength');
    if (value instanceof Marked)
      return value.wrap(marks.add(field, value.options.most ?? most, value.options.isOneLine));
    if (value === MARK || (value === undefined && isText(field, schema))) {
      const mark = marks.add(field, most);
      return HOLDS_HTML.test(field) ? `<p><em>${escapeHtml(mark)}</em></p>${FORBIDDEN_MARKUP}` : mark;
    }
    if (Array.isArray(value)) return value.map((item) => filled(`${field}[]`, partOf(schema, 'items'), item));
    if (typeof value !== 'object' || value === null) return value;
    const [properties, others] = [propertiesOf(schema), partOf(schema, 'additionalProperties')];
    const keys = new Set([...Object.keys(value), ...Object.keys(properties)]);
    return Object.fromEntries(
      [...keys].map((key) => [
        key,
        key in properties || !others
          ? filled(inside(field, key), properties[key], value[key])
          : filled(inside(field, '*'), others, value[key]),
      ]),
    );
  }

  const writes = Object.entries(paths)
    .sort(([a], [b]) => a.split('{').length - b.split('{').length)
    .flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, { requestBody }]) => ({
        ...{ method, field: `${resourceOf(path)} `, pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`) },
        schema: requestBody?.content['application/json']?.schema,
      })),
    );

  /** A client that marks every text field which a call leaves out. */
  function marking(caller) {
    const send =
      (method) =>
      (path, body = {}) => {
        const { field, schema } = writes.find((write) => write.method === method && write.pattern.test(path));
        return caller[method](path, filled(field, schema, body));
      };
    return { post: send('post'), patch: send('patch') };
  }

  const all = new Set(writes.flatMap(({ field, schema }) => fieldsIn(field, schema)));
  return { marks, marking, paths, unmarked: () => [...all].filter((field) => !marks.fields.includes(field)) };
}
