import { MailOpen } from 'lucide-react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription } from '@/components/admin/list/description';
import type { Shelf } from '@/components/admin/mail/shelves';
import { shelves } from '@/components/admin/mail/shelves';
import { editPath } from '@/components/admin/sections';
import type { TemplateSummary } from '@/lib/engine/mail/template-editing';

function templateListOf(name: Shelf): ListDescription<TemplateSummary> {
  return {
    name,
    icon: MailOpen,
    operation: shelves[name].list,
    opens: shelves[name].get,
    keyOf: ({ code }) => code,
    nameOf: (template) => template.name,
    href: ({ code }) => editPath(name, code),
    intro: ({ t }) => t(`admin.${name}.intro`),
    columns: [
      {
        label: 'admin.mail-templates.mail',
        cell: (template) => <span className="wrap-anywhere">{template.name}</span>,
      },
      {
        label: 'admin.mail-templates.purpose',
        secondary: true,
        cell: ({ purpose }) => <span className="text-muted">{purpose}</span>,
      },
      {
        label: 'admin.mail-templates.wording',
        cell: ({ isReworded }, { t }) => (
          <Badge tone={isReworded ? 'success' : 'neutral'}>
            {t(`admin.mail-templates.${isReworded ? 'reworded' : 'standard'}`)}
          </Badge>
        ),
      },
    ],
  };
}

export const templateList = templateListOf('mail-templates');
export const mallTemplateList = templateListOf('mall-mail-templates');
