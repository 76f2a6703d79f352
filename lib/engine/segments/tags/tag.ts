import type { SQL } from 'drizzle-orm';
import type { TagType } from '@/lib/engine/segments/grammar';
import type { StoreContext } from '@/lib/platform/operations/define';

/** Whose value is wanted: a row of `customers`, one customer, or a guest. */
export interface Subject extends Pick<StoreContext, 'store' | 'now'> {
  customerId: SQL;
  groupId: SQL;
  /** Over `shopper_profiles`. */
  ownsProfile: SQL;
}

/** A built-in tag or one of the store's own, as segments use it. */
export interface Tag {
  code: string;
  type: TagType;
  /** False while the store has switched off what the tag records. */
  isOn: boolean;
  /** Guests have it too. */
  isForGuests: boolean;
  /** Null without a value, but a list is empty. A text is folded. */
  valueFor(subject: Subject): SQL;
}
