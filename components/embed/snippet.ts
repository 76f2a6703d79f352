import { escapeHtml } from '@/lib/platform/text/escape-html';
import { type EmbedKind, SCRIPT_PATH } from './contract';

export interface SnippetChoices {
  show: EmbedKind;
  slug?: string;
  limit?: string;
  language?: string;
  currency?: string;
}

export function snippetFor(storeUrl: string, choices: SnippetChoices): string {
  const attributes = Object.entries(choices)
    .filter(([, value]) => value)
    .map(([name, value]) => ` data-${name}="${escapeHtml(value)}"`);
  return `<script async src="${escapeHtml(storeUrl + SCRIPT_PATH)}"${attributes.join('')}></script>`;
}
