// What a configuration's server components and actions import, as `galleria-mall/storefront`. Every name is a promise.

export { buttonClass } from '@/components/ui/button-class';
export { Picture } from '@/components/ui/picture';
export type { BlockProps, PageProps, Storefront } from '@/lib/engine/extensions/storefront';
export type { FormState } from '@/lib/web/form-state';
export { ProductGrid } from './catalog/product-grid';
export { currentStorefront } from './extensions/storefront';
export { submitForm } from './extensions/submit-form';
export { FooterMenu, SmallPrint, StoreEmail } from './frame/footer-parts';
export { HeaderActions, HeaderSearch, StoreMark } from './frame/header-parts';
export { MenuBar } from './frame/menu-bar';
export { MenuDrawer } from './frame/menu-drawer';
export { ViewMenus } from './frame/view-menus';
export { BannerWords } from './home/banner-words';
export { NewsletterSignUp } from './newsletter/sign-up';
export { Gallery } from './product/gallery';
export { ProductSummary } from './product/product-summary';
export { ProductTrail } from './product/product-trail';
export { RichText } from './rich-text';
export { Shelf } from './shelf';
export { displayTitle, eyebrow, pageTitle, pageWidth, panel, panelTitle, sectionTitle, textLink } from './styles';
export type { BannerProps } from './themes/theme';
