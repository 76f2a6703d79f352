export { findPausedMailings, resumeMailings, sendMailingBatch } from './batches';
export { getMailing, listMailingAudiences, listMailings, previewMailing } from './read-mailings';
export { createMailing, deleteMailing, duplicateMailing, updateMailing } from './save-mailing';
export { sendMailing, stopMailing, testMailing } from './send-mailing';
