import type { ReactNode } from 'react';
import { panel } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { oneClickPathFor } from '@/lib/platform/mail/one-click';
import { currentTranslator } from '@/lib/web/call';

/** On the maintenance page, for someone who has followed a mail's link to unsubscribe. No server action gets through. */
export async function StopWhileClosed({ askedPath }: { askedPath: string }): Promise<ReactNode> {
  const [path = '', query] = askedPath.split('?');
  const action = oneClickPathFor(path);
  if (!action) return null;
  const t = await currentTranslator();
  const isStopped = new URLSearchParams(query).has('stopped');
  return (
    <form method="post" action={`${action}?${new URLSearchParams({ back: path })}`} className={`${panel} mt-8`}>
      <p>{t(`storefront.newsletter.${isStopped ? 'stoppedWhileClosed' : 'stopWhileClosed'}`)}</p>
      {!isStopped && (
        <Button type="submit" className="mt-4">
          {t('storefront.newsletter.unsubscribe')}
        </Button>
      )}
    </form>
  );
}
