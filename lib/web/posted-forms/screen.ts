import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { peekAtBody } from '@/lib/platform/http/unread-bodies';
import { pathOf } from '@/lib/platform/telemetry/endpoints';
import { actionsNamedBy } from './actions';
import { MAX_MEGABYTES, type Refusal, refuseForm } from './refusal';

/** Each of the API's operations has a limit of its own, and some take their body as it arrives. */
const API_PATHS = /^\/api\/(v1|browser)\//;

type Serve = (request: IncomingMessage, response: ServerResponse) => void;

export function actionsOfBuild(): Set<string> {
  return new Set(Object.keys(JSON.parse(readFileSync('.next/server/server-reference-manifest.json', 'utf8')).node));
}

async function refusalOf(request: IncomingMessage, known: Set<string> | undefined): Promise<Refusal | undefined> {
  const body = await peekAtBody(request, MAX_MEGABYTES * 1024 * 1024);
  if (!body) return 'tooLarge';
  const actions = await actionsNamedBy(request.headers, body).catch(() => null);
  if (!actions) return 'malformed';
  return known && actions.some((id) => !known.has(id)) ? 'stale' : undefined;
}

/**
 * Next.js takes in a page's whole body before it looks at the size, and answers one that is too large or broken with a
 * 500. So forms are looked at first. `known` is missing in development, where actions are compiled on demand.
 */
export function screeningForms(known: Set<string> | undefined, serve: Serve): Serve {
  return (request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD' || API_PATHS.test(pathOf(request)))
      return serve(request, response);
    void refusalOf(request, known).then((refusal) =>
      refusal ? refuseForm(request, response, refusal) : serve(request, response),
    );
  };
}
