import type { IncomingHttpHeaders } from 'node:http';

export const ACTION_HEADER = 'next-action';

function argumentsIn(json: unknown): unknown[] {
  const parsed: unknown = JSON.parse(String(json));
  if (!Array.isArray(parsed)) throw new TypeError("A server action's arguments are a list");
  return parsed;
}

/** Without JavaScript, React names the action in a field: by its id, or by a reference to its id and its arguments. */
function actionsIn(form: FormData): string[] {
  return [...form.keys()].flatMap((name) => {
    const [, kind, rest = ''] = /^\$ACTION_(ID|REF)_(.*)$/s.exec(name) ?? [];
    if (kind !== 'REF') return kind ? rest : [];
    const { id, bound } = JSON.parse(String(form.get(`$ACTION_${rest}:0`)));
    if (bound) argumentsIn(form.get(`$ACTION_${rest}:${Number.parseInt(bound.slice('$@'.length), 16)}`));
    return String(id);
  });
}

/** The ids of the server actions that a post asks for. It throws if the post is not put together as React does it. */
export async function actionsNamedBy(headers: IncomingHttpHeaders, body: Buffer): Promise<string[]> {
  const type = headers['content-type'] ?? '';
  const form = type.startsWith('multipart/form-data')
    ? await new Response(new Uint8Array(body), { headers: { 'content-type': type } }).formData()
    : undefined;
  const called = headers[ACTION_HEADER];
  if (called === undefined) return form ? actionsIn(form) : [];
  argumentsIn(form ? form.get('0') : body);
  return [String(called)];
}
