// As much of Meilisearch as Galleria uses: whole words, phrases, the last word as a prefix, and one-way synonyms.

const failure = (code) => ({ message: code, code, type: 'invalid_request', link: `https://docs.example/${code}` });
const missing = [404, failure('index_not_found')];

function search({ documents, settings }, { q, matchingStrategy, limit }) {
  const typed = q.match(/"[^"]*"|\S+/g).map((term) => term.replaceAll('"', ''));
  const attributesOf = (document, terms) => {
    const texts = settings.searchableAttributes.map((name) => ` ${document[name]} `);
    const placeOf = (phrase, end = ' ') => texts.findIndex((text) => text.includes(` ${phrase}${end}`));
    return terms.map((term, at) => {
      const runs = [term, terms.slice(at, at + 2).join(' '), terms.slice(Math.max(at - 1, 0), at + 1).join(' ')];
      const places = [
        placeOf(term, at === typed.length - 1 && !q.endsWith('"') ? '' : ' '),
        ...runs.flatMap((run) => settings.synonyms[run] ?? []).map((phrase) => placeOf(phrase)),
      ];
      return Math.min(...places.filter((place) => place >= 0));
    });
  };
  const ids = new Set();
  for (let kept = typed.length; kept >= (matchingStrategy === 'all' ? typed.length : 1); kept -= 1) {
    const costs = [...documents.values()]
      .map((document) => [document.id, attributesOf(document, typed.slice(0, kept)).reduce((a, b) => a + b)])
      .filter(([, cost]) => Number.isFinite(cost));
    for (const [id] of costs.sort((a, b) => a[1] - b[1])) ids.add(id);
  }
  const hits = [...ids].slice(0, Math.min(limit, 1000)).map((id) => ({ id }));
  return { hits, query: q, processingTimeMs: 0, limit, offset: 0, estimatedTotalHits: ids.size };
}

const statsOf = ({ documents }) => ({
  numberOfDocuments: documents.size,
  ...{ indexSize: 0, usedIndexSize: 0, rawDocumentDbSize: 0, avgDocumentSize: 0 },
  ...{ isIndexing: false, fieldDistribution: {} },
});

/** Its routes, by their templates in the OpenAPI document. Each answers `[status, body]`. */
export function standInRoutes() {
  const indexes = new Map();
  const tasks = [];
  const now = new Date().toISOString();
  const newIndex = () => ({ documents: new Map(), settings: { searchableAttributes: [], synonyms: {} } });
  const withIndex = (read) => (name, body) =>
    indexes.has(name) ? [200, read(indexes.get(name), body, name)] : missing;

  /** A write takes effect only once it is asked after, so one that nobody waits for is noticed. */
  const task = (type, work) => (name, body) => {
    tasks.push({ type, run: () => work(name, body) });
    return [202, { taskUid: tasks.length - 1, status: 'enqueued', type, enqueuedAt: now }];
  };
  const indexOf = (name) => indexes.get(name) ?? indexes.set(name, newIndex()).get(name);

  return {
    'POST /indexes': task('indexCreation', (_, { uid }) =>
      indexes.has(uid) ? 'index_already_exists' : void indexOf(uid),
    ),
    'GET /indexes/{index_uid}': withIndex((_index, _body, uid) => ({ uid, createdAt: now, updatedAt: now })),
    'DELETE /indexes/{index_uid}': task('indexDeletion', (name) =>
      indexes.delete(name) ? undefined : 'index_not_found',
    ),
    'PATCH /indexes/{index_uid}/settings': task('settingsUpdate', (name, body) => {
      Object.assign(indexOf(name).settings, body);
    }),
    'POST /indexes/{index_uid}/documents': task('documentAdditionOrUpdate', (name, documents) => {
      if (!documents.every(({ id }) => /^[\w-]+$/.test(id))) return 'invalid_document_id';
      for (const document of documents) indexOf(name).documents.set(document.id, document);
    }),
    'POST /indexes/{index_uid}/documents/delete-batch': task('documentDeletion', (name, ids) => {
      if (!indexes.has(name)) return 'index_not_found';
      for (const id of ids) indexes.get(name).documents.delete(id);
    }),
    'POST /swap-indexes': task('indexSwap', (_, [{ indexes: names }]) => {
      const [first, second] = names.map((name) => indexes.get(name));
      if (!first || !second) return 'index_not_found';
      indexes.set(names[0], second).set(names[1], first);
    }),
    'POST /indexes/{index_uid}/search': withIndex(search),
    'GET /indexes/{index_uid}/stats': withIndex(statsOf),
    'GET /stats': () => {
      const all = Object.fromEntries([...indexes].map(([name, index]) => [name, statsOf(index)]));
      return [200, { databaseSize: 0, usedDatabaseSize: 0, indexes: all }];
    },
    'GET /tasks/{task_id}': (uid) => {
      const asked = tasks[uid];
      asked.outcome ??= { code: asked.run() };
      const { code } = asked.outcome;
      const status = code ? 'failed' : 'succeeded';
      return [200, { uid: Number(uid), status, type: asked.type, enqueuedAt: now, error: code ? failure(code) : null }];
    },
  };
}
