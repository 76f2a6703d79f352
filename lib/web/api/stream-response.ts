import type { FileStream } from '@/lib/platform/files/stream';
import { DATA_POLICY } from '@/lib/web/walls/content-policy';

/** RFC 6266: a name in ASCII for old clients, and the real one percent-encoded. */
function dispositionOf({ filename, isInline }: FileStream): string {
  const plain = filename.replace(/[^\w .()-]/gu, '_');
  const encoded = encodeURIComponent(filename).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `${isInline ? 'inline' : 'attachment'}; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

/** The file is somebody's upload on the store's own hostname, so nothing in it may run there. */
export async function streamResponse(file: FileStream, method: string): Promise<Response> {
  const headers = {
    'Content-Type': file.type.startsWith('text/') ? `${file.type}; charset=utf-8` : file.type,
    ...(file.bytes !== undefined && { 'Content-Length': String(file.bytes) }),
    'Content-Disposition': dispositionOf(file),
    'Content-Security-Policy': DATA_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Accept-Ranges': 'none',
    'Cache-Control': 'private, no-store, no-transform',
  };
  return new Response(method === 'HEAD' ? null : await file.open(), { headers });
}
