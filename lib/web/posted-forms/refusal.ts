import type { IncomingMessage, ServerResponse } from 'node:http';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { escapeHtml } from '@/lib/platform/text/escape-html';
import { browserLanguage } from '@/lib/web/reader-language';
import { ACTION_HEADER } from './actions';

/** What Next.js allows a server action. */
export const MAX_MEGABYTES = 1;

const statuses = { malformed: 400, stale: 409, tooLarge: 413 };
export type Refusal = keyof typeof statuses;

const STYLE =
  'max-width:32rem;margin:20vh auto;padding:0 1.5rem;font:1rem/1.6 system-ui,sans-serif;text-align:center;color:#1c1917';

/** A page for a form that was sent without JavaScript. With it, the page's own error screen says the same. */
export function refuseForm(request: IncomingMessage, response: ServerResponse, refusal: Refusal): void {
  const language = browserLanguage({ get: (name) => request.headers[name]?.toString() ?? null });
  const t = translatorFor(language);
  const [title, reason, back] = (['title', refusal, 'back'] as const).map((key) =>
    escapeHtml(t(`refusedForm.${key}`, { megabytes: MAX_MEGABYTES })),
  );
  // What makes Next.js's client throw an `UnrecognizedActionError`.
  if (refusal === 'stale' && request.headers[ACTION_HEADER]) response.setHeader('X-Nextjs-Action-Not-Found', '1');
  response.writeHead(statuses[refusal], { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' });
  response.end(`<!doctype html>
<html lang="${language}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<main style="${STYLE}"><h1 style="font-size:1.5rem">${title}</h1><p>${reason}</p><p><a href="">${back}</a></p></main>
</html>`);
}
