import { z } from 'zod';
import type { Provider } from '@/lib/engine/access/providers/schema';
import { email as anyEmail } from '@/lib/platform/operations/fields';

export type Claims = Record<string, unknown>;

/** Who a provider says that someone is. */
export const person = z.object({
  issuer: z.string(),
  subject: z.string(),
  email: z.string().optional(),
  isEmailVerified: z.boolean(),
  firstName: z.string(),
  lastName: z.string(),
  /** Those of the role claim. */
  values: z.array(z.string()),
});

export type Person = z.output<typeof person>;

const NAME_LENGTH = 100;

const printable = (claim: unknown): string =>
  typeof claim === 'string' ? claim.replace(/\p{Cc}/gu, '').toWellFormed() : '';

const asName = (claim: unknown): string => printable(claim).trim().slice(0, NAME_LENGTH).toWellFormed();

function namesIn({ given_name, family_name, name }: Claims): Pick<Person, 'firstName' | 'lastName'> {
  if (asName(given_name) || asName(family_name))
    return { firstName: asName(given_name), lastName: asName(family_name) };
  const [firstName = '', ...rest] = asName(name).split(/\s+/);
  return { firstName, lastName: rest.join(' ') };
}

/** A claim's name may be an address with dots in it, or a path such as `realm_access.roles`. */
function valuesIn(claims: Claims, name: string): string[] {
  const claim = claims[name] ?? name.split('.').reduce<unknown>((holder, key) => Object(holder)[key], claims);
  return [claim]
    .flat()
    .filter((value) => ['string', 'number', 'boolean'].includes(typeof value))
    .map(String);
}

/** Whether an email is verified is read only from where that same email stands. */
function emailIn(sources: Claims[], { trustsEmails }: Provider): Pick<Person, 'email' | 'isEmailVerified'> {
  const given = sources.find((claims) => claims.email)?.email;
  const verdict = sources.find((claims) => claims.email === given && 'email_verified' in claims)?.email_verified;
  // Lower-casing turns some other letters into ASCII ones, and one mailbox into another.
  const isFaithful = given === printable(given) && !/[\u212a\u2126\u212b]/.test(String(given));
  return {
    email: isFaithful ? anyEmail.safeParse(given).data : undefined,
    isEmailVerified: verdict === undefined ? trustsEmails : verdict === true || verdict === 'true',
  };
}

/** Providers differ in what they put into the ID token and what they keep for the UserInfo endpoint. */
export function personIn(idToken: Claims & { iss: string; sub: string }, userInfo: Claims, provider: Provider): Person {
  const claims = { ...userInfo, ...idToken };
  return {
    issuer: idToken.iss,
    subject: idToken.sub,
    ...emailIn([idToken, userInfo], provider),
    ...namesIn(claims),
    values: provider.audience === 'staff' ? valuesIn(claims, provider.roleClaim) : [],
  };
}
