export { writeGiftMail } from './gift-mail';
export { issueGiftCard, issueGiftCertificate } from './give-gifts';
export { adjustGiftCard, downloadGift, resendGift, voidGift } from './handle-gifts';
export { downloadMyGift, listMyOrderGifts } from './shopper-gifts';
export { getGift, listGiftCardLedger, listGiftCards, listGiftCertificates, listOrderGifts } from './staff-gifts';
