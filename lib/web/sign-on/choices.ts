import type { LoginKind } from '@/lib/engine/access/login-tokens';
import { listSignOnChoices } from '@/lib/engine/access/providers/offers';
import { runOperation } from '@/lib/platform/operations/run';
import { currentCaller } from '@/lib/web/call';
import { MALL } from '@/lib/web/hand-over/journey';
import { signOnUrl } from './visit';

/** The providers that a sign-in page offers, each with the address that starts its sign-on. */
export async function signOnChoices(
  kind: LoginKind,
  next: string,
): Promise<{ id: string; name: string; href: string }[]> {
  const caller = await currentCaller(kind);
  const { providers } = await runOperation(listSignOnChoices, caller, { audience: kind, store: caller.store?.slug });
  const visit = { kind, place: caller.store?.slug ?? MALL, next, language: caller.language ?? '' };
  return providers.map((provider) => ({ ...provider, href: signOnUrl(provider.id, visit) }));
}
