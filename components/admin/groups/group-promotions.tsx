import { Ban, TicketPercent } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { LinkRow } from '@/components/admin/dashboard/link-row';
import { load } from '@/components/admin/load';
import { promotionPath } from '@/components/admin/promotions/paths';
import { currentView } from '@/components/admin/view';
import { listPromotions } from '@/lib/engine/pricing/promotions/read-promotions';

const MOST_SHOWN = 50;
const sides = ['forGroup', 'notForGroup'] as const;
const icons = { forGroup: TicketPercent, notForGroup: Ban };

export async function GroupPromotionsCard({ groupId }: { groupId: string }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(listPromotions)) return null;
  const bySide = await Promise.all(
    sides.map(async (side) => {
      const { items } = await load(listPromotions, { [side]: groupId, limit: MOST_SHOWN });
      return items.map((promotion) => ({ side, ...promotion }));
    }),
  );
  const gated = bySide.flat();
  return (
    <Card
      flush
      title={t('admin.groups.promotions.title')}
      description={t(gated.length > 0 ? 'admin.groups.promotions.intro' : 'admin.groups.promotions.none')}
    >
      {gated.map(({ side, id, name, offer, state }) => (
        <LinkRow
          key={id}
          href={promotionPath(id)}
          icon={icons[side]}
          title={name}
          body={[t(`admin.groups.promotions.${side}`), offer, t(`admin.promotions.states.${state}`)].join(' · ')}
        />
      ))}
    </Card>
  );
}
