import {
  getMallTemplate,
  listMallTemplates,
  previewMallTemplate,
  resetMallTemplate,
  testMallTemplate,
  updateMallTemplate,
} from '@/lib/engine/mail/mall-templates';
import {
  getMailTemplate,
  listMailTemplates,
  previewMailTemplate,
  resetMailTemplate,
  testMailTemplate,
  updateMailTemplate,
} from '@/lib/engine/orders/store-templates';

/** The operations behind a store's templates and the mall's, by the name of their panel. */
export const shelves = {
  'mail-templates': {
    list: listMailTemplates,
    get: getMailTemplate,
    update: updateMailTemplate,
    reset: resetMailTemplate,
    preview: previewMailTemplate,
    test: testMailTemplate,
  },
  'mall-mail-templates': {
    list: listMallTemplates,
    get: getMallTemplate,
    update: updateMallTemplate,
    reset: resetMallTemplate,
    preview: previewMallTemplate,
    test: testMallTemplate,
  },
};

export type Shelf = keyof typeof shelves;
