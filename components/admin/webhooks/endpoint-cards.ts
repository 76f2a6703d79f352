import type { CardDescription } from '@/components/admin/form/description';
import type { View } from '@/components/admin/view';
import type { EndpointView } from '@/lib/engine/integrations/webhooks/endpoints';
import { mayRead } from '@/lib/engine/integrations/webhooks/rights';
import { type Hub, hubs } from './hubs';
import { eventName } from './webhook-parts';

export function endpointCards(hub: Hub, view: View, endpoint?: EndpointView): CardDescription[] {
  const choices = hubs[hub].types.map((type) => {
    const disabled = !mayRead(view, type);
    const hint = disabled ? view.t('admin.webhooks.cannotRead') : type;
    return { value: type, label: eventName(type, view), hint, disabled };
  });
  return [
    {
      title: 'admin.webhooks.endpoint',
      fields: [
        { name: 'name', label: 'admin.fields.name', hint: 'admin.webhooks.nameHint', value: endpoint?.name },
        { name: 'url', label: 'admin.webhooks.url', hint: 'admin.webhooks.urlHint', value: endpoint?.url },
        {
          name: 'isOn',
          kind: 'checkbox',
          label: 'admin.webhooks.isOn',
          hint: 'admin.webhooks.isOnHint',
          isChecked: endpoint?.isOn ?? true,
        },
      ],
    },
    {
      title: 'admin.webhooks.eventsTitle',
      description: `admin.${hub}.eventsIntro`,
      fields: [
        { name: 'events', kind: 'checkboxes', label: 'admin.webhooks.sendWhen', choices, checked: endpoint?.events },
      ],
    },
  ];
}
