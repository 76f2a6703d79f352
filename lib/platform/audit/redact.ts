const SECRET_NAME = /password|secret|token|ticket|verifier|databaseUrl|oneTimeCode|giftCode/i;

const HIDDEN = '••••';

/** A copy that is fit to keep: a secret is known by its field's name, and a file is left out. */
export function withoutSecrets(value: unknown): unknown {
  if (value instanceof Uint8Array || Symbol.asyncIterator in Object(value)) return undefined;
  if (Array.isArray(value)) return value.map(withoutSecrets);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, child]) => [
      name,
      SECRET_NAME.test(name) && (typeof child === 'string' || name === 'secrets') ? HIDDEN : withoutSecrets(child),
    ]),
  );
}
