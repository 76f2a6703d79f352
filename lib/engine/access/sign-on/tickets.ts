import { z } from 'zod';
import { offeredProvider } from '@/lib/engine/access/providers/offers';
import { signOnRefused } from '@/lib/engine/access/providers/refusals';
import type { Provider } from '@/lib/engine/access/providers/schema';
import { seal, unseal } from '@/lib/platform/config/sealing';
import { secrets } from '@/lib/platform/config/secrets';
import { deriveKey } from '@/lib/platform/fleet/keys';
import type { Store } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';

// What a sign-on must remember between two requests is sealed and given to the browser, so any process can go on with it.

const TICKET_MINUTES = { provider: 15, code: 5 };

/** What the sign-on is waiting for. */
type Stage = keyof typeof TICKET_MINUTES;

export const ticket = requiredText(8000);

/** Where and when someone is signing in. A null store is the mall's admin. */
export interface Entry {
  audience: Provider['audience'];
  store: Store | null;
  now: Date;
}

const envelope = z.object({
  stage: z.string(),
  providerId: z.string(),
  issuer: z.string(),
  storeId: z.string().nullable(),
  expiresAt: z.number(),
  content: z.unknown(),
});

/** The mall's own key also seals what merchants write, such as a mail's body, which must never pass for a ticket. */
const ticketKey = (): string => deriveKey(secrets().sealing, 'sign-on tickets').toString('base64url');

export function sealTicket(stage: Stage, { store, now }: Entry, { id, issuer }: Provider, content: object): string {
  const expiresAt = now.getTime() + TICKET_MINUTES[stage] * 60_000;
  const facts = { stage, providerId: id, issuer, storeId: store?.id ?? null, expiresAt, content };
  return seal(JSON.stringify(facts), ticketKey());
}

function envelopeOf(sealed: string): z.output<typeof envelope> | undefined {
  try {
    return envelope.parse(JSON.parse(unseal(sealed, ticketKey())));
  } catch {
    return undefined;
  }
}

/** A ticket is good for its stage at its store, while its provider is offered there. */
export async function openTicket<Content>(
  stage: Stage,
  { audience, store, now }: Entry,
  sealed: string,
  shape: z.ZodType<Content>,
): Promise<{ provider: Provider; content: Content }> {
  const opened = envelopeOf(sealed);
  if (opened?.stage !== stage || opened.storeId !== (store?.id ?? null) || opened.expiresAt < now.getTime())
    throw signOnRefused('expired');
  const provider = await offeredProvider(opened.providerId, audience, store);
  if (provider.issuer !== opened.issuer) throw signOnRefused('expired');
  return { provider, content: shape.parse(opened.content) };
}
