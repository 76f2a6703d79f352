export { countSegment, listCustomerSegments, listSegmentCustomers, previewSegment } from './members';
export { forgetBrowsing, recordBrowsing } from './profiles/browsing';
export { getMyProfile, updateMyProfile } from './profiles/own-profile';
export {
  getSegment,
  listBannerSegments,
  listPromotionSegments,
  listSegments,
} from './read-segments';
export { createSegment, deleteSegment, updateSegment } from './save-segment';
export { appendToCustomerTag, getCustomerTagValues, setCustomerTagValues } from './tags/customer-values';
export { createCustomerTag, deleteCustomerTag, updateCustomerTag } from './tags/define-tags';
export { getCustomerTag, listCustomerTags } from './tags/read-tags';
export { runSegmentTagging, tagSegment } from './tags/tag-segment';
