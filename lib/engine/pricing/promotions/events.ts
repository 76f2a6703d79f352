import { defineEvent } from '@/lib/platform/events/events';

/** A promotion is about to be deleted. Whatever still refers to it afterwards keeps it. */
export const promotionDeleting = defineEvent<{ id: string }>('promotionDeleting');
