import { Files, Inbox } from 'lucide-react';
import { MessageStatus } from '@/components/admin/content/messages/message-status';
import { PageStatus } from '@/components/admin/content/pages/page-status';
import type { ListDescription } from '@/components/admin/list/description';
import { editPath } from '@/components/admin/sections';
import {
  type ContactMessage,
  deleteContactMessage,
  getContactMessage,
  listContactMessages,
  markContactMessage,
} from '@/lib/engine/content/contact/staff-messages';
import { getStaffPage, listStaffPages, type PageLabel } from '@/lib/engine/content/pages/read-pages';
import { createPage } from '@/lib/engine/content/pages/save-page';
import type { Panel } from './panel';

const pageList: ListDescription<PageLabel> = {
  name: 'pages',
  icon: Files,
  operation: listStaffPages,
  intro: ({ t }) => t('admin.pages.intro'),
  keyOf: ({ slug }) => slug,
  nameOf: ({ title }) => title,
  opens: getStaffPage,
  href: ({ slug }) => editPath('pages', slug),
  links: [{ label: 'admin.pages.add', href: '/admin/pages/new', isOffered: ({ may }) => may(createPage) }],
  columns: [
    { label: 'admin.pages.pageTitle', cell: ({ title }) => <span className="wrap-anywhere">{title}</span> },
    {
      label: 'admin.pages.address',
      secondary: true,
      cell: ({ slug }) => <span className="wrap-anywhere text-muted">/pages/{slug}</span>,
    },
    { label: 'admin.fields.status', cell: ({ published }) => <PageStatus published={published} /> },
    { label: 'admin.pages.changed', secondary: true, cell: ({ updatedAt }, { date }) => date(updatedAt) },
  ],
};

const messageList: ListDescription<ContactMessage> = {
  name: 'messages',
  icon: Inbox,
  operation: listContactMessages,
  intro: ({ t }) => t('admin.messages.intro'),
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  opens: getContactMessage,
  href: ({ id }) => `/admin/messages/${id}`,
  stacks: true,
  filters: [
    {
      name: 'done',
      label: 'admin.fields.status',
      all: 'admin.messages.all',
      choices: ({ t }) => [
        { value: 'false', label: t('admin.messages.open') },
        { value: 'true', label: t('admin.messages.done') },
      ],
    },
  ],
  columns: [
    { label: 'admin.messages.from', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    {
      label: 'admin.messages.message',
      cell: ({ message }) => <span className="wrap-anywhere line-clamp-2 max-w-md text-muted">{message}</span>,
    },
    { label: 'admin.fields.status', cell: ({ done }) => <MessageStatus done={done} /> },
    {
      label: 'admin.audit.when',
      secondary: true,
      cell: ({ createdAt }, { dateTime }) => (
        <span className="whitespace-nowrap text-muted">{dateTime(createdAt)}</span>
      ),
    },
  ],
  bulkActions: [
    {
      label: 'admin.messages.markDone',
      done: 'admin.messages.marked',
      operation: markContactMessage,
      input: (id) => ({ id, done: true }),
    },
    {
      label: 'admin.form.delete',
      question: { title: 'admin.messages.deleteMany', body: 'admin.messages.deleteWarning' },
      done: 'admin.messages.deleted',
      operation: deleteContactMessage,
      input: (id) => ({ id }),
    },
  ],
};

export const contentPanels: Panel[] = [{ list: pageList }, { list: messageList }];
