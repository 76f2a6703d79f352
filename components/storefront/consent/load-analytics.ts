import type { Analytics } from '@/lib/engine/content/seo/analytics';
import { isPrivatePath } from '@/lib/web/private-paths';

// A form can lead on to another page without loading it, and the policy of the one that was loaded stays in force.
const wasLoadedPrivate = typeof location !== 'undefined' && isPrivatePath(location.pathname);

let isLoaded = false;

export function loadAnalytics({ measurementId, script }: Analytics): void {
  if (isLoaded || wasLoadedPrivate || isPrivatePath(location.pathname)) return;
  isLoaded = true;
  if (measurementId) loadGoogleAnalytics(measurementId);
  // Unlike `innerHTML`, this runs the scripts that it makes.
  if (script) document.body.append(document.createRange().createContextualFragment(script));
}

function loadGoogleAnalytics(id: string): void {
  const dataLayer: unknown[] = Reflect.get(window, 'dataLayer') ?? [];
  function gtag(..._command: unknown[]): void {
    // biome-ignore lint/complexity/noArguments: Google's script takes a real array for something else.
    dataLayer.push(arguments);
  }
  Object.assign(window, { dataLayer, gtag });
  const cameFromPrivatePage = document.referrer && isPrivatePath(new URL(document.referrer).pathname);
  gtag('js', new Date());
  // Left to itself, it would set its cookie for the whole mall.
  gtag('config', id, { cookie_domain: 'none', ...(cameFromPrivatePage && { page_referrer: location.origin }) });
  const src = `https://www.googletagmanager.com/gtag/js?id=${id}`;
  document.head.append(Object.assign(document.createElement('script'), { src, async: true }));
}
