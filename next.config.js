import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// An installed Galleria is built in a copy of itself, whose packages lie further up.
const siteFile = new URL('./site.json', import.meta.url);
const root = existsSync(siteFile)
  ? JSON.parse(readFileSync(siteFile, 'utf8')).root
  : fileURLToPath(new URL('.', import.meta.url));

// Next.js salts the ids of server actions with this, and would draw it at random, so that a form from one machine's
// build meant nothing to another's. It encrypts nothing: lib/web/server.ts sets the mall's own key in its place.
process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY ??= Buffer.alloc(32, 'galleria').toString('base64');

/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  // From the source, so that machines which each build it agree.
  generateBuildId: () => process.env.BUILD_FINGERPRINT ?? null,
  // Nothing uses Next.js's resizer, which would fetch any local address for anyone, and keep the answer for all stores.
  images: { unoptimized: true },
  devIndicators: false,
  agentRules: false,
  // A page is cached whole, so its metadata is not to be streamed in later for some visitors and not for others.
  htmlLimitedBots: /^/,
  // `npm run typecheck` does this, so a merchant's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    '@aws-sdk/client-s3',
    '@aws-sdk/lib-storage',
    'graphile-worker',
    'html-to-text',
    'liquidjs',
    'nodemailer',
    'postgres',
    'rate-limiter-flexible',
    'stripe',
  ],
  turbopack: { root },
  // Loading every screen of the admin at the start would take seconds, and memory that most servers never need.
  experimental: { agentUpgrade: false, preloadEntriesOnStart: false },
};
