import { z } from 'zod';
import { messagesFor } from '@/lib/platform/i18n/messages';
import type { MailKind } from './kinds';
import type { mailParts } from './parts';

export const snippet = z.object({
  name: z.string(),
  liquid: z.string().describe('What puts it into a template'),
  example: z.string(),
});

export type Snippet = z.output<typeof snippet>;

const ORDER_PARTS = ['order-summary', 'order-details'] as const;
const partsByKind: Partial<Record<MailKind, readonly (keyof typeof mailParts)[]>> = {
  confirmation: ORDER_PARTS,
  status: ['comment', ...ORDER_PARTS],
  return: ['return-lines', 'comment', ...ORDER_PARTS],
  refund: ORDER_PARTS,
  downloads: ORDER_PARTS,
  'group-approved': ['comment'],
  'group-declined': ['comment'],
  'cart-reminder': ['cart-lines'],
  'staff-order': ORDER_PARTS,
  'staff-return': ['return-lines', ...ORDER_PARTS],
  'staff-attention': ORDER_PARTS,
  'staff-stock': ['stock-lines'],
};

function loopOver(name: string, items: unknown[]): Snippet {
  const [first = ''] = items;
  const fields = typeof first === 'object' ? Object.keys(first ?? {}) : [];
  const printed = fields.map((field) => `{{ item.${field} }}`).join(' ') || '{{ item }}';
  return {
    name,
    liquid: `{% for item in ${name} %}${printed}<br>{% endfor %}`,
    example: (fields.length > 0 ? fields : items).join(', '),
  };
}

/** One for each variable in these sample values. */
export function variableSnippets(value: unknown, path: string[] = []): Snippet[] {
  const name = path.join('.');
  if (Array.isArray(value)) return [loopOver(name, value)];
  if (typeof value !== 'object' || value === null)
    return [{ name, liquid: `{{ ${name} }}`, example: String(value ?? '') }];
  return Object.entries(value).flatMap(([key, child]) => variableSnippets(child, [...path, key]));
}

export function partSnippets(kind: MailKind, language: string): Snippet[] {
  return (partsByKind[kind] ?? []).map((name) => ({
    name,
    liquid: `{% include '${name}' %}`,
    example: messagesFor(language).mailParts[name],
  }));
}
