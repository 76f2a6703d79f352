/** A copy to keep. V8 holds a part of a string as a view of the whole, which then cannot be freed. */
export const detached = (text: string): string => (text.length < 13 ? text : structuredClone(text));
