import type { LucideIcon } from 'lucide-react';
import {
  Activity,
  AppWindow,
  ArrowLeftRight,
  BadgePercent,
  Bell,
  Blocks,
  Boxes,
  Calculator,
  CalendarClock,
  ChartColumn,
  CodeXml,
  Coins,
  CreditCard,
  DatabaseBackup,
  Download,
  Factory,
  Files,
  FileText,
  FolderTree,
  Gift,
  Globe,
  HeartHandshake,
  House,
  IdCard,
  Inbox,
  KeyRound,
  Languages,
  ListChecks,
  ListTree,
  LogIn,
  Mail,
  MailOpen,
  Megaphone,
  Package,
  Palette,
  PanelsTopLeft,
  Percent,
  ReceiptText,
  ScrollText,
  Search,
  Send,
  Server,
  Settings,
  ShieldCheck,
  Star,
  Store,
  Table2,
  Tag,
  Tags,
  Target,
  Telescope,
  TextCursorInput,
  TicketPercent,
  Truck,
  Undo2,
  Upload,
  Users,
  Webhook,
  Workflow,
} from 'lucide-react';
import { fieldTabs } from '@/components/admin/custom-fields/field-tabs';
import { giftTabs } from '@/components/admin/gifts/gift-parts';
import { groupTabs } from '@/components/admin/groups/group-tabs';
import { languageTabs } from '@/components/admin/languages/language-tabs';
import { mailingTabs } from '@/components/admin/mailings/mailing-tabs';
import { ownPanels } from '@/components/admin/panels/own-panels';
import { seoTabs } from '@/components/admin/panels/seo';
import { settingsTabs, shippingTabs, taxTabs } from '@/components/admin/panels/setup-tabs';
import { promotionTabs } from '@/components/admin/promotions/promotion-list';
import { reviewTabs } from '@/components/admin/reviews/review-list';
import { searchTabs } from '@/components/admin/search/search-tabs';
import type { SectionWith } from '@/components/admin/sections';
import { segmentTabs } from '@/components/admin/segments/segment-list';
import type { Tab } from '@/components/admin/tabs';
import { tagTabs } from '@/components/admin/tags/tag-fields';
import type { View } from '@/components/admin/view';
import { webhookTabs } from '@/components/admin/webhooks/hubs';
import { listApiKeys } from '@/lib/engine/access/api-keys/manage-keys';
import { listIdentityProviders } from '@/lib/engine/access/providers/read-providers';
import { listRoles } from '@/lib/engine/access/roles';
import { listStaff } from '@/lib/engine/access/store-staff';
import { listUsers } from '@/lib/engine/access/users';
import { listManufacturers } from '@/lib/engine/catalog/manufacturers';
import { listCurrencies } from '@/lib/engine/catalog/prices/currencies';
import { listPriceLists } from '@/lib/engine/catalog/prices/read-price-lists';
import { listSpecials } from '@/lib/engine/catalog/prices/read-specials';
import { listCategories } from '@/lib/engine/catalog/read-categories';
import { listAttributes } from '@/lib/engine/catalog/specifications/attributes';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { listStock } from '@/lib/engine/catalog/staff-stock';
import { listTags } from '@/lib/engine/catalog/tags/tags';
import { listBanners } from '@/lib/engine/content/banners/read-banners';
import { listContactMessages } from '@/lib/engine/content/contact/staff-messages';
import { listHomeSections } from '@/lib/engine/content/home/read-sections';
import { getLook } from '@/lib/engine/content/look';
import { getStaffMenu } from '@/lib/engine/content/menus/staff-menus';
import { listStaffPages } from '@/lib/engine/content/pages/read-pages';
import { listGroups } from '@/lib/engine/customers/groups';
import { listCustomers } from '@/lib/engine/customers/manage-customers';
import { listCustomFields } from '@/lib/engine/fields/read-fields';
import { listCustomPanels } from '@/lib/engine/integrations/panels/manage-panels';
import { listMallWebhooks } from '@/lib/engine/integrations/webhooks/mall-webhooks';
import { listWebhooks } from '@/lib/engine/integrations/webhooks/store-webhooks';
import { getMailServer, getMallMailServer } from '@/lib/engine/mail/mail-server';
import { listMallTemplates } from '@/lib/engine/mail/mall-templates';
import { listMallOutbox, listOutbox } from '@/lib/engine/mail/outbox';
import { listStores } from '@/lib/engine/mall/list-stores';
import { getMallSettings } from '@/lib/engine/mall/mall-settings';
import { listTranslations } from '@/lib/engine/mall/translations/translations';
import { listMailings } from '@/lib/engine/marketing/mailings/read-mailings';
import { listNotifications } from '@/lib/engine/marketing/notifications/staff-notifications';
import { listRegistries } from '@/lib/engine/marketing/registries/staff-registries';
import { listReviews } from '@/lib/engine/marketing/reviews/moderation';
import { listDocuments } from '@/lib/engine/orders/documents/books';
import { listOrderStatuses } from '@/lib/engine/orders/edit-statuses';
import { listGiftCards } from '@/lib/engine/orders/gifts/staff-gifts';
import { listGatewayHistory } from '@/lib/engine/orders/payments/gateway-history';
import { listReturns } from '@/lib/engine/orders/returns/staff-returns';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { listMailTemplates } from '@/lib/engine/orders/store-templates';
import { listOrderTotals } from '@/lib/engine/pricing/order-totals';
import { listPaymentMethods } from '@/lib/engine/pricing/payment-methods';
import { listPromotions } from '@/lib/engine/pricing/promotions/read-promotions';
import { listShippingMethods } from '@/lib/engine/pricing/shipping-methods';
import { listAudit, listMallAudit } from '@/lib/engine/reports/audit-log';
import { getOverview } from '@/lib/engine/reports/overview';
import { listReports } from '@/lib/engine/reports/run-report';
import { getSalesByStore } from '@/lib/engine/reports/sales-by-store';
import { getSearchIndex } from '@/lib/engine/search/text/index-state';
import { listSegments } from '@/lib/engine/segments/read-segments';
import { listTaxRates } from '@/lib/engine/tax/rates';
import { getLanguages } from '@/lib/engine/tenancy/languages';
import { getAllowedOrigins } from '@/lib/engine/tenancy/origins/allowed-origins';
import { listMallRewordings } from '@/lib/engine/tenancy/rewordings/mall-rewordings';
import { getSettings } from '@/lib/engine/tenancy/settings';
import { listBackups } from '@/lib/engine/transfer/backup/backups';
import { listExports } from '@/lib/engine/transfer/exports/list-exports';
import { listImports } from '@/lib/engine/transfer/imports';
import { listMallSchedules } from '@/lib/engine/upkeep/schedules/mall-schedules';
import { listSchedules } from '@/lib/engine/upkeep/schedules/store-schedules';
import { getSystem } from '@/lib/engine/upkeep/system/state';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Operation } from '@/lib/platform/operations/define';

interface NavigationGroup {
  label?: MessageKey;
  /** An entry is shown to those who may run the operation behind it, at the hostname where it answers. */
  entries: { href: string; label: MessageKey; icon: LucideIcon; operation: Operation; tabs?: Tab[] }[];
}

const entry = (
  name: SectionWith<'title'>,
  icon: LucideIcon,
  operation: Operation,
): NavigationGroup['entries'][number] => ({
  href: `/admin/${name}`,
  label: `admin.${name}.title`,
  icon,
  operation,
});

const navigation: NavigationGroup[] = [
  {
    entries: [
      { ...entry('dashboard', House, getOverview), href: '/admin' },
      entry('reports', ChartColumn, listReports),
    ],
  },
  {
    label: 'admin.shell.groups.sales',
    entries: [
      entry('orders', ReceiptText, listOrders),
      entry('returns', Undo2, listReturns),
      entry('documents', FileText, listDocuments),
      entry('customers', Users, listCustomers),
      { ...entry('groups', Tags, listGroups), tabs: groupTabs },
    ],
  },
  {
    label: 'admin.shell.groups.catalogue',
    entries: [
      entry('products', Package, listStaffProducts),
      entry('stock', Boxes, listStock),
      entry('specials', BadgePercent, listSpecials),
      entry('price-lists', Table2, listPriceLists),
      entry('categories', FolderTree, listCategories),
      entry('manufacturers', Factory, listManufacturers),
      { ...entry('tags', Tag, listTags), tabs: tagTabs },
      entry('attributes', ListChecks, listAttributes),
      { ...entry('reviews', Star, listReviews), tabs: reviewTabs },
      entry('translations', Languages, listTranslations),
      { ...entry('search-index', Search, getSearchIndex), tabs: searchTabs },
      { href: '/admin/import', label: 'admin.shell.import', icon: Upload, operation: listImports },
      entry('export', Download, listExports),
    ],
  },
  {
    label: 'admin.shell.groups.marketing',
    entries: [
      { ...entry('promotions', TicketPercent, listPromotions), tabs: promotionTabs },
      { ...entry('segments', Target, listSegments), tabs: segmentTabs },
      entry('banners', Megaphone, listBanners),
      { ...entry('gift-cards', Gift, listGiftCards), tabs: giftTabs },
      entry('registries', HeartHandshake, listRegistries),
      { ...entry('mailings', Send, listMailings), tabs: mailingTabs },
      entry('notifications', Bell, listNotifications),
    ],
  },
  {
    label: 'admin.shell.groups.storefront',
    entries: [
      entry('look', Palette, getLook),
      entry('home-page', PanelsTopLeft, listHomeSections),
      entry('menus', ListTree, getStaffMenu),
      entry('pages', Files, listStaffPages),
      { ...entry('seo', Telescope, getSettings), tabs: seoTabs },
      entry('messages', Inbox, listContactMessages),
    ],
  },
  {
    label: 'admin.shell.groups.selling',
    entries: [
      { ...entry('shipping', Truck, listShippingMethods), tabs: shippingTabs },
      entry('payments', CreditCard, listPaymentMethods),
      entry('gateway-history', ArrowLeftRight, listGatewayHistory),
      { ...entry('tax-rates', Percent, listTaxRates), label: 'admin.tax-rates.section', tabs: taxTabs },
      entry('currencies', Coins, listCurrencies),
      entry('order-totals', Calculator, listOrderTotals),
      entry('order-statuses', Workflow, listOrderStatuses),
    ],
  },
  {
    label: 'admin.shell.groups.store',
    entries: [
      { ...entry('settings', Settings, getSettings), tabs: settingsTabs },
      { ...entry('languages', Globe, getLanguages), tabs: languageTabs },
      { ...entry('custom-fields', TextCursorInput, listCustomFields), tabs: fieldTabs },
      entry('staff', IdCard, listStaff),
      entry('audit', ScrollText, listAudit),
      entry('schedules', CalendarClock, listSchedules),
      entry('outbox', Mail, listOutbox),
      entry('mail-templates', MailOpen, listMailTemplates),
      entry('mail-server', Server, getMailServer),
    ],
  },
  {
    label: 'admin.shell.groups.integrations',
    entries: [
      entry('embed', CodeXml, listStaffProducts),
      entry('api-keys', KeyRound, listApiKeys),
      entry('allowed-origins', AppWindow, getAllowedOrigins),
      { ...entry('webhooks', Webhook, listWebhooks), tabs: webhookTabs('webhooks') },
      entry('custom-panels', Blocks, listCustomPanels),
    ],
  },
  {
    label: 'admin.shell.groups.mall',
    entries: [
      entry('stores', Store, listStores),
      entry('sales', ChartColumn, getSalesByStore),
      entry('users', IdCard, listUsers),
      entry('roles', ShieldCheck, listRoles),
      entry('single-sign-on', LogIn, listIdentityProviders),
      entry('mall-audit', ScrollText, listMallAudit),
      entry('mall-outbox', Mail, listMallOutbox),
      entry('mall-mail-templates', MailOpen, listMallTemplates),
      entry('mall-mail-server', Server, getMallMailServer),
      entry('mall-rewordings', Languages, listMallRewordings),
      { ...entry('mall-webhooks', Webhook, listMallWebhooks), tabs: webhookTabs('mall-webhooks') },
      entry('mall-schedules', CalendarClock, listMallSchedules),
      entry('backups', DatabaseBackup, listBackups),
      entry('system', Activity, getSystem),
      entry('mall-settings', Settings, getMallSettings),
    ],
  },
];

export function navigationFor(may: View['may']): NavigationGroup[] {
  const own: NavigationGroup = {
    label: 'admin.extensions.group',
    entries: ownPanels().map(({ list }) => entry(list.name, list.icon, list.operation)),
  };
  return navigation
    .toSpliced(-1, 0, own)
    .map((group) => ({ ...group, entries: group.entries.filter(({ operation }) => may(operation)) }))
    .filter((group) => group.entries.length > 0);
}
