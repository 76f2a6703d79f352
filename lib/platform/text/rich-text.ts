import sanitizeHtml from 'sanitize-html';

const allowed: sanitizeHtml.IOptions = {
  allowedTags: [
    ...['p', 'br', 'hr', 'blockquote', 'div', 'h2', 'h3', 'h4', 'ul', 'ol', 'li', 'pre', 'code'],
    ...['a', 'strong', 'b', 'em', 'i', 'u', 's', 'sub', 'sup'],
    ...['table', 'thead', 'tbody', 'tr', 'th', 'td'],
  ],
  allowedAttributes: { a: ['href'], th: ['colspan', 'rowspan'], td: ['colspan', 'rowspan'] },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  // The page has its own h1, and nothing smaller than an h4.
  transformTags: { h1: 'h2', h5: 'h4', h6: 'h4' },
  nestingLimit: 30,
};

/** Descriptions pass through this before they are stored, so pages may show them as they are. */
export function cleanRichText(html: string): string {
  return sanitizeHtml(html, allowed).trim();
}
