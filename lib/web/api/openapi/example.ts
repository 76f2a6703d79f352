import { FILE_TYPE, JSON_TYPE } from './endpoint';
import { choicesOf, type Entry, resolved } from './reading';
import type { ApiDocument, Schema } from './types';

const DEEPEST = 6;

/** The fields that must be given, or else the first that can be, with gaps to fill in. */
function outlineOf(document: ApiDocument, given: Schema, depth = 0): unknown {
  const schema = resolved(document.components.schemas, given);
  const inner = (one: Schema): unknown => (depth < DEEPEST ? outlineOf(document, one, depth + 1) : null);
  const [choice] = choicesOf(schema) ?? [];
  if (choice) return inner(choice);
  const { properties = {}, required = [] } = schema;
  const names = required.length > 0 ? required : Object.keys(properties).slice(0, 1);
  const outlines: Record<string, () => unknown> = {
    object: () => Object.fromEntries(names.map((name) => [name, inner(properties[name] ?? {})])),
    array: () => [inner(schema.items ?? {})],
    integer: () => schema.minimum ?? 0,
    number: () => schema.minimum ?? 0,
    boolean: () => true,
  };
  return schema.const ?? schema.enum?.[0] ?? outlines[String([schema.type].flat()[0])]?.() ?? '…';
}

export function curlFor(document: ApiDocument, entry: Entry, origin: string): string {
  const { method, path, security, requestBody } = entry;
  const query = entry.parameters.flatMap((one) =>
    'in' in one && one.in === 'query' && one.required ? `${one.name}=…` : [],
  );
  const address = `${origin}${document.servers[0]?.url}${path}${query.length > 0 ? `?${query.join('&')}` : ''}`;
  const needsToken = security.length > 0 && security.every((way) => Object.keys(way).length > 0);
  const body = requestBody?.content[JSON_TYPE]?.schema;
  const lines = [
    `curl ${method === 'GET' ? '' : `-X ${method} `}'${address}'`,
    needsToken && '-H "Authorization: Bearer $TOKEN"',
    body && `-H 'Content-Type: ${JSON_TYPE}'`,
    body && `-d '${JSON.stringify(outlineOf(document, body), null, 2).replaceAll('\n', '\n  ')}'`,
    requestBody?.content[FILE_TYPE] && '--data-binary @file',
  ];
  return lines.filter(Boolean).join(' \\\n  ');
}
