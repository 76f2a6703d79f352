import { deepmerge } from 'deepmerge-ts';
import { processWide } from '@/lib/platform/process-wide';
import { de } from './messages/de';
import { en } from './messages/en';
import { es } from './messages/es';
import { withBaseLanguages } from './voice';

export type Messages = typeof en;

/** Messages, nested by the parts of their keys. */
export interface MessageTree {
  [key: string]: string | MessageTree;
}

const shipped: Record<string, MessageTree> = { en, de, es };
const added = processWide('addedLanguages', () => new Map<string, MessageTree>());
const filled = new WeakMap<MessageTree, Messages>();

/** The message files that `galleria.config.ts` names. */
export function registerLanguages(files: Record<string, MessageTree> = {}): void {
  for (const [code, messages] of Object.entries(files)) added.set(new Intl.Locale(code).baseName, messages);
}

/** Those that have a message file. */
export const interfaceLanguages = (): string[] => [...new Set([...Object.keys(shipped), ...added.keys()])];

/** The language itself or its base language, whichever has a message file. */
export function interfaceLanguageOf(language: string): string | undefined {
  return withBaseLanguages(language).find((code) => added.has(code) || Object.hasOwn(shipped, code));
}

/** A file's gaps and blanks are filled from its base language, then from English. */
export function catalogueOf(language: string): Messages {
  const files = withBaseLanguages(language).flatMap((code) =>
    [added.get(code), shipped[code]].filter((file) => !!file),
  );
  const [own] = files;
  if (!own || own === en) return en;
  const messages = filled.get(own) ?? (deepmerge(en, ...files.toReversed().map(withoutBlanks)) as Messages);
  filled.set(own, messages);
  return messages;
}

const withoutBlanks = (file: MessageTree): MessageTree => nested(flattened(file).filter(([, text]) => text));

export function flattened(tree: MessageTree, prefix = ''): [key: string, text: string][] {
  return Object.entries(tree).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flattened(value, `${prefix}${key}.`),
  );
}

export function nested(entries: [key: string, text: string][]): MessageTree {
  const tree: MessageTree = {};
  for (const [key, text] of entries) {
    const path = key.split('.');
    const leaf = path.pop() ?? '';
    let branch = tree;
    for (const part of path) {
      if (!Object.hasOwn(branch, part)) branch[part] = {};
      branch = branch[part] as MessageTree;
    }
    branch[leaf] = text;
  }
  return tree;
}

export function messageAt(tree: MessageTree, key: string): string | undefined {
  let found: string | MessageTree | undefined = tree;
  for (const part of key.split('.'))
    found = typeof found === 'object' && Object.hasOwn(found, part) ? found[part] : undefined;
  return typeof found === 'string' ? found : undefined;
}
