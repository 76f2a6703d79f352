import type { CustomValues } from '@/lib/engine/fields/values';

/**
 * What a format's reader makes of a customer, whatever the format. Text is given as the file has it: the writer checks
 * and tidies it. Whatever is undefined or blank leaves what is stored alone.
 */
export interface CustomerDraft {
  row: number;
  email: string;
  firstName?: string;
  lastName?: string;
  /** Goes to each address that has none, for an account has no number of its own. */
  phone?: string;
  /** As `1980-12-31`. */
  birthDate?: string;
  gender?: 'female' | 'male' | 'other';
  /** By name. It is made if it is missing. */
  group?: string;
  /** Of their mail, as `de`. */
  language?: string;
  /** The default first. */
  addresses: AddressDraft[];
  /** Of a new account. */
  createdAt?: Date;
  /** Only true has an effect. */
  acceptsNewsletter?: boolean;
  /** They have asked for no mailings at all, which is more than not having subscribed. */
  hasUnsubscribed?: boolean;
  /** As the old shop stored it. Only a new account gets it. */
  passwordHash?: string;
  /** Each is of its field's type. */
  customFields?: CustomValues;
}

export interface AddressDraft {
  /** The customer's, unless given. */
  firstName?: string;
  lastName?: string;
  company?: string;
  street?: string;
  street2?: string;
  city?: string;
  /** A code or a name. */
  region?: string;
  postcode?: string;
  /** A code of two or three letters, or a name in English, German, Spanish or French. */
  country?: string;
  phone?: string;
  customFields?: CustomValues;
}

/** `Ana María de la Cruz`, for a file that has one column for both. */
export function splitName(fullName: string): { firstName: string; lastName: string } {
  const words = fullName.trim().split(/\s+/);
  const particle = words.findIndex(
    (word, at) => at > 0 && /^(v[ao]n|de[lnr]?|d[aiu]|dos|l[ae]|te[nr]|zu)$/i.test(word),
  );
  const start = particle > 0 ? particle : Math.max(1, words.length - 1);
  return { firstName: words.slice(0, start).join(' '), lastName: words.slice(start).join(' ') };
}
