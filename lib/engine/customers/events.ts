import { defineEvent } from '@/lib/platform/events/events';

/** At this store, with a password or by a hand-over. Not when staff begin to shop for them. */
export const customerSignedIn = defineEvent<{ customerId: string }>('customerSignedIn');
