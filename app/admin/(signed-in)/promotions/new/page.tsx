export { NewPromotionScreen as default } from '@/components/admin/promotions/editor/editor-screens';
