export * from './banners/operations';
export { sendContactMessage } from './contact/send-message';
export {
  deleteContactMessage,
  getContactMessage,
  listContactMessages,
  markContactMessage,
} from './contact/staff-messages';
export { getHomeSection, listHomeSections } from './home/read-sections';
export { createHomeSection, deleteHomeSection, updateHomeSection } from './home/save-section';
export { getHome } from './home/shop-home';
export { getLook, updateLook } from './look';
export { getMenus } from './menus/shop-menus';
export { getStaffMenu, updateMenu } from './menus/staff-menus';
export { getPage, getStaffPage, listStaffPages } from './pages/read-pages';
export { createPage, deletePage, updatePage } from './pages/save-page';
export * from './seo/operations';
