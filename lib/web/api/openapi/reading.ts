// Reads the document, for the pages that draw it.

import { type ApiDocument, type Endpoint, nameIn, type Reference, type Schema } from './types';

export interface Entry extends Endpoint {
  method: string;
  path: string;
}

export const entriesOf = ({ paths }: ApiDocument): Entry[] =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, endpoint]) => ({ ...endpoint, method: method.toUpperCase(), path })),
  );

export const titleOf = ({ tags }: ApiDocument, tag: string): string | undefined =>
  tags.find(({ name }) => name === tag)?.['x-displayName'];

export const groupOf = (document: ApiDocument, tag: string): string | undefined =>
  document['x-tagGroups'].find(({ tags }) => tags.includes(tag))?.name;

export function resolved<Part extends object>(parts: Record<string, Part>, given: Part | Reference): Part {
  return '$ref' in given && given.$ref ? (parts[nameIn(given.$ref)] as Part) : (given as Part);
}

/** Those with every word somewhere, and first those that have more of them in their name or route. */
export function searchEntries(document: ApiDocument, phrase: string): Entry[] {
  const words = phrase.toLowerCase().split(/\s+/).filter(Boolean);
  const hitsIn = (...texts: unknown[]): number =>
    words.filter((word) => texts.join(' ').toLowerCase().includes(word)).length;
  const named = ({ operationId, method, path }: Entry): string => `${operationId} ${method} ${path}`;
  return entriesOf(document)
    .filter((entry) => hitsIn(named(entry), entry.summary, ...entry.tags) === words.length)
    .sort((a, b) => hitsIn(named(b)) - hitsIn(named(a)) || a.path.length - b.path.length);
}

export const choicesOf = ({ anyOf, oneOf }: Schema): Schema[] | undefined => anyOf ?? oneOf;

/** As TypeScript would write it. */
export function typeOf(schema: Schema): string {
  const choices = choicesOf(schema);
  if (schema.$ref) return nameIn(schema.$ref);
  if (choices) return [...new Set(choices.map(typeOf))].join(' | ');
  if ('const' in schema) return JSON.stringify(schema.const);
  if (schema.type === 'array')
    return typeOf(schema.items ?? {})
      .replace(/^.* \| .*$/, '($&)')
      .concat('[]');
  if (typeof schema.additionalProperties === 'object' && !schema.properties)
    return `Record<string, ${typeOf(schema.additionalProperties)}>`;
  return schema.format ?? [schema.type ?? 'any'].flat().join(' | ');
}

/** The objects that a value can be or hold, looking through lists, maps and choices. `above` stops one that holds itself. */
export function shapesOf(document: ApiDocument, schema: Schema, above: string[]): { shape: Schema; above: string[] }[] {
  if (schema.$ref) {
    if (above.includes(schema.$ref)) return [];
    return shapesOf(document, resolved(document.components.schemas, schema), [...above, schema.$ref]);
  }
  if (schema.properties) return Object.keys(schema.properties).length > 0 ? [{ shape: schema, above }] : [];
  const inner = choicesOf(schema) ?? [schema.items ?? schema.additionalProperties];
  return inner.flatMap((one) => (typeof one === 'object' ? shapesOf(document, one, above) : []));
}
