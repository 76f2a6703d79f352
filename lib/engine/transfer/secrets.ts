// What a file may hold that no report repeats.

export const BLANKED = '••••';

const CARD_SHAPED = /(?<![\d-])[2-6]\d{3}(?:\d{9,15}|([ -])\d{4}\1\d{4}\1\d{4}|([ -])\d{6}\2\d{4,5})(?!\d)/g;

const SECRET_NAMES = [
  /pass ?(word|wort|wd|phrase)|kennwort|contrase|mot de passe|wachtwoord|\b(pass|pwd?|clave|senha)\b/,
  /(credit|debit|kredit) ?(card|karte)|\b(card|cc) ?(num|no\b|nr\b|exp)|kartennummer|tarjeta de cr|n\S+ de (tarjeta|carte)/,
  /\b(hash|secret|token|api key|cvv2?|cvc2?|iban|ssn|account number|kontonummer)\b/,
];
/** bcrypt, Argon2 and phpass; a bare or salted digest. */
const HASH_SHAPED = /^\$\w{1,9}\$\S{20,}$|^[0-9a-f]{32,128}(:\w+)?$/i;

function passesLuhn(number: string): boolean {
  const digits = [...number.replace(/\D/g, '')].reverse().map(Number);
  return digits.reduce((sum, digit, at) => sum + (at % 2 ? (2 * digit) % 9 || digit : digit), 0) % 10 === 0;
}

/** Shoppers and staff type them into comments. */
export function withoutCardNumbers(text: string): string {
  return text.replace(CARD_SHAPED, (number) => (passesLuhn(number) ? BLANKED : number));
}

/** By its name, or by its first values. One barcode in ten passes for a card's number, so all of them have to. */
export function isSecretColumn(name: string, values: string[]): boolean {
  if (values.length === 0) return false;
  const words = name.toLowerCase().replace(/[_.-]+/g, ' ');
  if (SECRET_NAMES.some((pattern) => pattern.test(words))) return true;
  return values.every(
    (value) => HASH_SHAPED.test(value) || (value.length > 14 && withoutCardNumbers(value) === BLANKED),
  );
}
