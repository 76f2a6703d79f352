export { getMyNewsletter, stopMyMailings } from './own-consent';
export { exportSubscribers, listSubscribers, unsubscribeSubscriber } from './staff-subscribers';
export { confirmNewsletter, getNewsletterRequest, requestNewsletter } from './subscribe';
export { getUnsubscription, unsubscribe } from './unsubscribe';
