import { unstable_rethrow } from 'next/navigation';
import type { ReactNode } from 'react';
import { ownScreens } from '@/lib/engine/extensions/registry';
import type { Block, SlotName, Slots } from '@/lib/engine/extensions/storefront';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { log } from '@/lib/platform/log';
import { isProblem } from '@/lib/platform/operations/problem';
import { asShopper } from '@/lib/web/call';
import { BlockBoundary, ClientGuard } from './client-guard';
import { attempt, type Component, contained, type Guard, isClientReference } from './contain';
import { currentStorefront } from './storefront';

function leaveOut(error: unknown): null {
  unstable_rethrow(error);
  // The page would be cached without its block long after the database was back.
  if (isDatabaseAway(error)) throw error;
  if (!isProblem(error, 'not_found')) log.error({ err: error }, 'A part of a block was left out');
  return null;
}

const guardFor = (component: Component): Guard => (isClientReference(component) ? ClientGuard : ServerGuard);

const ServerGuard: Guard = ({ contains, ...props }) => attempt(() => contains(props), guardFor, leaveOut);

async function LoadedBlock({ block, given }: { block: Block; given: object }): Promise<ReactNode> {
  const Loaded = (await block.component().catch(leaveOut))?.default as Component | undefined;
  if (!Loaded) return null;
  // A product's page is cached for everyone, so its blocks are not told who is asking.
  const shop = await currentStorefront(block.slot.startsWith('checkout.') ? asShopper : undefined);
  // Functions cannot travel to the browser.
  return contained(isClientReference(Loaded) ? <Loaded {...given} /> : <Loaded {...given} shop={shop} />, guardFor);
}

/** The blocks that the configuration puts here. */
export function Slot<Name extends SlotName>({
  name,
  className,
  given,
}: {
  name: Name;
  className: string;
  given: Slots[Name];
}): ReactNode {
  return ownScreens().blocks.map(
    (block, at) =>
      block.slot === name && (
        <div key={at} className={`${className} empty:hidden`}>
          <BlockBoundary>
            <LoadedBlock block={block} given={given} />
          </BlockBoundary>
        </div>
      ),
  );
}
