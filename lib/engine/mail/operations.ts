export { deliverMail, deliverMallMail } from '@/lib/platform/mail/deliver';
export {
  getMailServer,
  getMallMailServer,
  removeMailServer,
  removeMallMailServer,
  setMailServer,
  setMallMailServer,
  testMailServer,
  testMallMailServer,
} from './mail-server';
export {
  getMallTemplate,
  listMallTemplates,
  previewMallTemplate,
  resetMallTemplate,
  testMallTemplate,
  updateMallTemplate,
} from './mall-templates';
export { getMail, getMallMail, listMallOutbox, listOutbox, retryMail, retryMallMail } from './outbox';
