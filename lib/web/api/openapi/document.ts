import { setImmediate as letOthersRun } from 'node:timers/promises';
import { VERSION } from '@/lib/platform/fleet/version';
import type { Operation } from '@/lib/platform/operations/define';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { API_PATH } from '@/lib/web/api/addresses';
import { endpointOf } from './endpoint';
import { SchemaBook } from './schema-book';
import { introduction, problemSchema, sharedParts } from './shared-parts';
import { sharePath } from './shared-path';
import { audiences, type Topic, topicOf } from './tags';
import type { ApiDocument } from './types';

const documents = new WeakMap<Operation[], Promise<ApiDocument>>();

/** The same for every hostname, and made when it is first asked for. */
export function apiDocument(): Promise<ApiDocument> {
  const operations = registeredOperations();
  const document = documents.get(operations) ?? describe(operations.filter(({ route }) => route));
  documents.set(operations, document);
  return document;
}

const byName = <Value>(entries: Record<string, Value>): Record<string, Value> =>
  Object.fromEntries(Object.entries(entries).sort(([a], [b]) => (a < b ? -1 : 1)));

async function describe(operations: Operation[]): Promise<ApiDocument> {
  const book = new SchemaBook({ Problem: problemSchema });
  const paths: ApiDocument['paths'] = {};
  const topics = new Map<string, Topic>();
  // Paths that differ only in their parameters' names are one path to OpenAPI.
  const spellings = new Map<string, string>();

  for (const operation of operations.toSorted((a, b) => Number(a.scope === 'mall') - Number(b.scope === 'mall'))) {
    // The whole takes a second or so, for which no shopper should wait.
    await letOthersRun();
    const [method = '', own = ''] = operation.route?.split(' ') ?? [];
    const shape = own.replace(/\{\w+\}/g, '{}');
    const path = spellings.get(shape) ?? own;
    spellings.set(shape, path);
    const topic = topicOf(operation, operations);
    topics.set(topic.name, topic);
    const endpoint = endpointOf(operation, path, topic.name, book);
    const ofStore = paths[path]?.[method.toLowerCase()];
    paths[path] = { ...paths[path], [method.toLowerCase()]: ofStore ? sharePath(ofStore, endpoint) : endpoint };
  }

  const inOrder = [...topics.values()].sort((a, b) => a.title.localeCompare(b.title, 'en'));
  const groups = audiences.map((name) => ({ name, topics: inOrder.filter(({ audience }) => audience === name) }));
  return {
    openapi: '3.1.0',
    info: { title: 'Galleria', version: VERSION, description: introduction },
    servers: [{ url: API_PATH, description: 'At the hostname that gave this document' }],
    tags: groups.flatMap((group) => group.topics.map(({ name, title }) => ({ name, 'x-displayName': title }))),
    'x-tagGroups': groups.map((group) => ({ name: group.name, tags: group.topics.map(({ name }) => name) })),
    paths: byName(paths),
    components: { schemas: byName(book.schemas), ...sharedParts },
  };
}
