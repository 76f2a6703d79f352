import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { environment } from '@/lib/platform/config/environment';
import type { Store } from '@/lib/platform/operations/define';
import { isPrivatePath } from '@/lib/web/private-paths';

export const POLICY_HEADER = 'content-security-policy';

/** For all that is no page. The API serves merchants' files, and nothing in them may run on the store's hostname. */
export const DATA_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

/** What a page may reach beyond its own origin. */
type Reach = Partial<Record<'script' | 'connect' | 'img' | 'frame' | 'style' | 'font' | 'media' | 'form', string>>;

export type Policy = (nonce: string) => string;

/** Next.js's tools for development evaluate code, and add scripts of their own. */
const isDevelopment = process.env.NODE_ENV !== 'production';

/** All but the nonce is put together once, at first use. */
function policyOf(reachOf: () => Reach, runsAnyScript = isDevelopment): Policy {
  let rest: string | undefined;
  function write(reach: Reach): string {
    const trusted = environment().GALLERIA_PAGE_ORIGINS;
    const sources = (kind: keyof Reach): string => ["'self'", reach[kind], ...trusted].filter(Boolean).join(' ');
    return [
      sources('script'),
      "script-src-attr 'none'",
      "default-src 'self'",
      `connect-src ${sources('connect')}`,
      `img-src ${sources('img')} data:`,
      // Themes, charts and mail are drawn with style attributes.
      `style-src ${sources('style')} 'unsafe-inline'`,
      `font-src ${sources('font')}`,
      `media-src ${sources('media')}`,
      `frame-src ${sources('frame')}`,
      `form-action ${sources('form')}`,
      "frame-ancestors 'self'",
      "object-src 'none'",
      "base-uri 'none'",
    ].join('; ');
  }
  return (nonce) => {
    rest ??= write(reachOf());
    return `script-src ${runsAnyScript ? "'unsafe-inline' 'unsafe-eval'" : `'nonce-${nonce}'`} ${rest}`;
  };
}

const anySite = (): string => (environment().GALLERIA_BEHIND_PROXY ? 'https:' : 'https: http:');

export const plainPagePolicy: Policy = policyOf(() => ({}));

/** Mail shows pictures from anywhere. Forms lead on to custom panels, and to the hostnames of other stores. */
export const adminPolicy: Policy = policyOf(() => ({ img: anySite(), form: 'https: http:' }));

// A browser holds a form's redirects to `form-action` too, and a login is handed over at the mall's hostname.
const shopping = policyOf(() => ({ form: mallUrl() }));
const paying = policyOf(() => ({ form: anySite() }));

const GOOGLE = 'https://*.google-analytics.com https://*.analytics.google.com https://*.googletagmanager.com';
const byAnalytics: Record<Store['analytics'], Policy> = {
  none: shopping,
  google: policyOf(() => ({
    script: 'https://www.googletagmanager.com',
    connect: GOOGLE,
    img: GOOGLE,
    form: mallUrl(),
  })),
  // A super user's snippet may be a tag manager, whose scripts nobody can list.
  script: policyOf(() => {
    const any = anySite();
    return { script: any, connect: `${any} wss:`, img: any, frame: any, style: any, font: any, media: any, form: any };
  }, true),
};

/** `path` is without its language. */
export function storefrontPolicy(store: Store, path: string): Policy {
  // A payment module may send the shopper anywhere.
  if (/^\/(checkout|orders)(\/|$)/.test(path)) return paying;
  return isPrivatePath(path) ? shopping : byAnalytics[store.analytics];
}
