import { deepmerge } from 'deepmerge-ts';
import { type Messages, nested } from './catalogues';
import { inVoiceOf } from './voice';
import { say, type Words } from './words';

/** A configuration's words under a key of the messages, or a message that is there already. */
export type OwnMessage = [key: string, text: Words | ((messages: Messages) => string)];

let registered: OwnMessage[] = [];

/** The admin's screens take keys, so this lets them show what a configuration adds. */
export function registerOwnMessages(messages: OwnMessage[]): void {
  registered = messages;
}

export const ownMessages = (): OwnMessage[] => registered;

/** Words have no placeholders, so their braces and tags stay text. */
const asLiteral = (text: string): string => text.replaceAll("'", "''").replace(/[{<][\s\S]*/, "'$&'");

export function withOwnMessages(messages: Messages, language: string): Messages {
  if (registered.length === 0) return messages;
  // The result is kept for all stores, so no store's own language may come into it.
  const texts = inVoiceOf(null, () =>
    registered.map(([key, text]): [string, string] => [
      key,
      typeof text === 'function' ? text(messages) : asLiteral(say(text, { language })),
    ]),
  );
  return deepmerge(messages, nested(texts)) as Messages;
}
