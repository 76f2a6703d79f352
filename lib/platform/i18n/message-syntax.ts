import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { createTranslator } from 'use-intl/core';
import type { FieldIssue } from '@/lib/platform/operations/problem';

const USES = {
  [TYPE.argument]: 'text',
  [TYPE.select]: 'text',
  [TYPE.plural]: 'count',
  [TYPE.number]: 'number',
  [TYPE.date]: 'date',
  [TYPE.time]: 'date',
  [TYPE.tag]: 'tag',
} as const;

type Use = (typeof USES)[keyof typeof USES];

/** What a placeholder can become, given how the original uses it. Any value can choose a plural: at worst `other`. */
const MAY_BECOME: Record<Use, Use[]> = {
  text: ['text', 'count'],
  count: ['text', 'count', 'number'],
  number: ['text', 'count', 'number'],
  date: ['date'],
  tag: ['tag'],
};

/** How a message uses each of its placeholders. It throws if the message does not parse. */
export function placeholdersOf(message: string): Map<string, Use[]> {
  const placeholders = new Map<string, Use[]>();
  function visit(element: MessageFormatElement): void {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return;
    placeholders.set(element.value, [...(placeholders.get(element.value) ?? []), USES[element.type]]);
    if ('children' in element) element.children.forEach(visit);
    if ('options' in element) for (const option of Object.values(element.options)) option.value.forEach(visit);
  }
  parse(message).forEach(visit);
  return placeholders;
}

/** Why a text cannot stand in for a message, if it cannot. It may leave a placeholder out. */
export function faultInRewording(
  text: string,
  original: string,
  language: string,
): Omit<FieldIssue, 'field'> | undefined {
  const offered = placeholdersOf(original);
  try {
    for (const [name, uses] of placeholdersOf(text)) {
      const possible = offered.get(name)?.flatMap((use) => MAY_BECOME[use]);
      const values = { name: uses.includes('tag') ? `<${name}>` : `{${name}}` };
      if (!possible) return { key: 'unknownPlaceholder', values };
      if (!uses.every((use) => possible.includes(use))) return { key: 'misusedPlaceholder', values };
    }
    formatWithSamples(text, offered, language);
    return undefined;
  } catch {
    return { key: 'messageSyntax' };
  }
}

/** A style that `Intl` refuses, such as a currency without a code, shows only when it is used. */
function formatWithSamples(text: string, placeholders: Map<string, Use[]>, locale: string): void {
  const samples = [...placeholders].map(([name, uses]) => [name, uses.includes('tag') ? String : 1]);
  const onError = (error: Error): never => {
    throw error;
  };
  createTranslator({ locale, timeZone: 'UTC', messages: { text }, onError }).markup(
    'text',
    Object.fromEntries(samples),
  );
}
