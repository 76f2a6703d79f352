import type { MessageTree } from '@/lib/platform/i18n/catalogues';
import { mergeFiles } from '@/lib/platform/i18n/merge-files';
import admin from './admin.json';
import adminMail from './admin-mail.json';
import adminOrders from './admin-orders.json';
import adminSetup from './admin-setup.json';
import api from './api.json';
import archive from './archive.json';
import backups from './backups.json';
import banners from './banners.json';
import browsing from './browsing.json';
import catalogueTools from './catalogue-tools.json';
import content from './content.json';
import core from './core.json';
import customFields from './custom-fields.json';
import documents from './documents.json';
import embed from './embed.json';
import exporting from './exports.json';
import extensions from './extensions.json';
import gifts from './gifts.json';
import goods from './goods.json';
import groups from './groups.json';
import importing from './import.json';
import importFiles from './import-files.json';
import importPeople from './import-people.json';
import importProducts from './import-products.json';
import languages from './languages.json';
import lists from './lists.json';
import mail from './mail.json';
import mailings from './mailings.json';
import marketing from './marketing.json';
import oscommerce from './oscommerce.json';
import prices from './prices.json';
import promotionScreens from './promotion-screens.json';
import promotions from './promotions.json';
import reports from './reports.json';
import schedules from './schedules.json';
import search from './search.json';
import segments from './segments.json';
import seo from './seo.json';
import singleSignOn from './single-sign-on.json';
import storefront from './storefront.json';
import system from './system.json';
import webhooks from './webhooks.json';
import woocommerce from './woocommerce.json';

const files: MessageTree[] = [
  admin,
  browsing,
  catalogueTools,
  content,
  core,
  documents,
  goods,
  importing,
  importFiles,
  importProducts,
  importPeople,
  woocommerce,
  oscommerce,
  exporting,
  archive,
  backups,
  languages,
  mail,
  marketing,
  prices,
  promotions,
  promotionScreens,
  gifts,
  segments,
  banners,
  lists,
  mailings,
  reports,
  groups,
  search,
  seo,
  storefront,
  api,
  webhooks,
  embed,
  singleSignOn,
  extensions,
  customFields,
  schedules,
  system,
  { admin: { ...adminMail, ...adminOrders, ...adminSetup } },
];

export const de = mergeFiles(...files) as MessageTree;
