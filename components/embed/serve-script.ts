import { createHash } from 'node:crypto';
import path from 'node:path';
import { interfaceLanguages } from '@/lib/platform/i18n/catalogues';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { processWide } from '@/lib/platform/process-wide';

type Bundler = typeof import('esbuild');

interface Script {
  text: string;
  etag: string;
}

/** It is found at run time, since Next.js cannot bundle a program with a binary of its own. */
function loadBundler(root: string): Bundler {
  const { createRequire } = process.getBuiltinModule('node:module');
  return createRequire(path.join(root, 'package.json'))('esbuild');
}

async function bundle(): Promise<Script> {
  const root = process.cwd();
  const { build } = loadBundler(root);
  const compile = async (file: string, define = {}): Promise<string> => {
    const { outputFiles } = await build({
      entryPoints: [path.join(root, 'components/embed/browser', file)],
      tsconfig: path.join(root, 'tsconfig.json'),
      ...{ bundle: true, minify: true, write: false, target: 'es2021', define },
    });
    return outputFiles.map(({ text }) => text).join('');
  };
  // For when the store cannot be reached, and so cannot say this itself.
  const failures = interfaceLanguages().map((code) => [code, translatorFor(code)('storefront.embed.failed')]);
  const text = await compile('main.ts', {
    STYLES: JSON.stringify(await compile('styles.css')),
    FAILURES: JSON.stringify(Object.fromEntries(failures)),
  });
  return { text, etag: `"${createHash('sha256').update(text).digest('base64url').slice(0, 20)}"` };
}

const built = processWide<{ script?: Script }>('embedScript', () => ({}));

/** Compiled for the first request, so that an installation has no build step but Next.js's. */
export async function serveScript(request: Request): Promise<Response> {
  built.script ??= await bundle();
  const { text, etag } = built.script;
  const headers = {
    'Content-Type': 'text/javascript; charset=utf-8',
    'Cache-Control': 'public, max-age=600',
    'Access-Control-Allow-Origin': '*',
    'Cross-Origin-Resource-Policy': 'cross-origin',
    ETag: etag,
  };
  const isKnown = request.headers.get('if-none-match')?.includes(etag);
  return new Response(isKnown ? null : text, { status: isKnown ? 304 : 200, headers });
}
