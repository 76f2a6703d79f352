import { compile } from 'html-to-text';
import sanitizeHtml from 'sanitize-html';
import { logoUrl } from '@/lib/platform/files/logos';
import { directionOf } from '@/lib/platform/i18n/direction';
import { escapeHtml } from '@/lib/platform/text/escape-html';
import type { Template } from './kinds';

export interface Brand {
  name: string;
  url: string;
  email: string | null;
  accent: string;
  onAccent: string;
  logo: string | null;
  /** What the logo was made to stand on. */
  background: string;
}

export interface Letter {
  subject: string;
  html: string;
  /** The text part. */
  body: string;
}

/** A template's markup is its staff's, and is shown to super users too. So nothing in it may run. */
function cleaned(html: string, { accent, onAccent }: Brand): string {
  const button = `display:inline-block;margin:6px 0;padding:12px 22px;border-radius:6px;background:${accent};color:${onAccent};font-weight:600;text-decoration:none`;
  return sanitizeHtml(html, {
    allowedTags: [...sanitizeHtml.defaults.allowedTags, 'img'],
    allowedAttributes: { '*': ['style'], a: ['href'], img: ['src', 'alt', 'width', 'height'], td: ['colspan'] },
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
    nestingLimit: 30,
    transformTags: {
      a: (tagName, attribs) => ({
        tagName,
        attribs: { style: attribs.class === 'button' ? button : 'color:inherit', ...attribs },
      }),
      // The text part draws every column that a cell claims to span.
      td: (tagName, { colspan = '', ...attribs }) => ({
        tagName,
        attribs: /^\d$/.test(colspan) ? { ...attribs, colspan } : attribs,
      }),
      h1: (tagName, attribs) => ({
        tagName,
        attribs: { style: 'margin:0 0 16px;font-size:24px;line-height:1.25;letter-spacing:-0.01em', ...attribs },
      }),
    },
  });
}

const plainText = compile({
  wordwrap: false,
  selectors: [
    { selector: 'h1', options: { uppercase: false } },
    { selector: 'a', options: { linkBrackets: false, hideLinkHrefIfSameAsText: true } },
    { selector: 'img', format: 'skip' },
    { selector: 'table', format: 'dataTable', options: { maxColumnWidth: 50 } },
  ],
});

function logoOf({ logo, background, url }: Brand): string {
  if (!logo) return '';
  const style = `height:32px;max-width:160px;object-fit:contain;margin-inline-end:12px;padding:5px;border-radius:6px;background:${background};vertical-align:middle`;
  return `<img src="${escapeHtml(new URL(logoUrl(logo), url).href)}" alt="" height="32" style="${style}">`;
}

/** Tables and inline styles, since those are all that every mail program draws alike. */
export function layOut({ subject, body }: Template, brand: Brand, language: string): Letter {
  const content = cleaned(body, brand);
  const signature = [brand.name, brand.email, new URL(brand.url).host]
    .flatMap((part) => (part ? escapeHtml(part) : []))
    .join(' · ');
  const html = `<!doctype html>
<html lang="${escapeHtml(language)}" dir="${directionOf(language)}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<base target="_blank"><title>${escapeHtml(subject)}</title></head>
<body style="margin:0;padding:28px 12px 8px;background:#f4f3f0;color:#1c1b1a;font:15px/1.55 -apple-system,'Segoe UI',Helvetica,Arial,sans-serif">
<table role="presentation" dir="${directionOf(language)}" align="center" style="width:100%;max-width:580px;margin:auto;border-collapse:collapse;table-layout:fixed;overflow-wrap:anywhere">
<tr><td style="padding:20px 24px;border-radius:10px 10px 0 0;background:${brand.accent};color:${brand.onAccent};font-size:19px;font-weight:600">${logoOf(brand)}${escapeHtml(brand.name)}</td></tr>
<tr><td style="padding:32px 24px 16px;border-radius:0 0 10px 10px;background:#ffffff">${content}</td></tr>
<tr><td style="padding:16px 24px;color:#66635e;font-size:13px;text-align:center">${signature}</td></tr>
</table></body></html>`;
  return { subject, html, body: `${plainText(content)}\n\n${brand.name}\n${brand.url}\n` };
}
