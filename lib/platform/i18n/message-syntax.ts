import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';

type Use = 'text' | 'number' | 'date' | 'tag';

/** How a message uses each of its placeholders. It throws if the message does not parse. */
export function placeholdersOf(message: string): Map<string, Set<Use>> {
  const placeholders = new Map<string, Set<Use>>();
  function visit(element: MessageFormatElement): void {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return;
    placeholders.set(element.value, (placeholders.get(element.value) ?? new Set<Use>()).add(USES[element.type]));
    if ('children' in element) element.children.forEach(visit);
    if ('options' in element) for (const option of Object.values(element.options)) option.value.forEach(visit);
  }
  parse(message).forEach(visit);
  return placeholders;
}

const USES = {
  [TYPE.argument]: 'text',
  [TYPE.select]: 'text',
  [TYPE.number]: 'number',
  [TYPE.plural]: 'number',
  [TYPE.date]: 'date',
  [TYPE.time]: 'date',
  [TYPE.tag]: 'tag',
} as const;
