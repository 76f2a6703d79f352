/** The same client, asking in a language. */
export function speaking(client, language, header = 'galleria-language') {
  const send = (request) => {
    request.headers.set(header, language);
    return client.send(request);
  };
  return new client.constructor(send, client.origin, client.host, client.token);
}

export async function offering(store, ...languages) {
  for (const language of languages) await store.admin.post('/admin/languages', { language });
  return store;
}

export const translate = (client, kind, key, language, texts) =>
  client.patch(`/admin/translations/${kind}/${key}`, { language, texts });

export const errorsOf = async (client, ...request) =>
  Object.fromEntries((await client.request(...request)).body.errors.map(({ field, message }) => [field, message]));

/** The newest mail to someone whose subject has these words, once there is one. */
export async function mailTo(root, email, subject, outbox = '/admin/outbox') {
  for (let polls = 0; polls < 200; polls += 1) {
    const { items } = await root.get(`${outbox}?q=${encodeURIComponent(email)}`);
    const mail = items.find((item) => item.subject.includes(subject));
    if (mail) return root.get(`${outbox}/${mail.id}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`No mail about "${subject}" came for ${email}`);
}
