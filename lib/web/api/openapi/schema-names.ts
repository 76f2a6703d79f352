import type { z } from 'zod';
import { apiKeyView } from '@/lib/engine/access/api-keys/manage-keys';
import { loginView } from '@/lib/engine/access/login-tokens';
import { memberView, userView } from '@/lib/engine/access/members';
import { roleLabel, roleView } from '@/lib/engine/access/role-views';
import { newLine } from '@/lib/engine/cart/cart-lines';
import { cartView } from '@/lib/engine/cart/price-cart';
import { staffBundle } from '@/lib/engine/catalog/bundles/staff-bundles';
import { categoryView } from '@/lib/engine/catalog/category-tree';
import { staffFile } from '@/lib/engine/catalog/files/staff-files';
import { manufacturerView } from '@/lib/engine/catalog/manufacturers';
import { priceListView } from '@/lib/engine/catalog/prices/read-price-lists';
import { specialView } from '@/lib/engine/catalog/prices/read-specials';
import { newVariant } from '@/lib/engine/catalog/product-input';
import { shopProduct, staffProduct } from '@/lib/engine/catalog/product-views';
import { stockView } from '@/lib/engine/catalog/read-stock';
import { productWithReach } from '@/lib/engine/catalog/sibling-listings';
import { attributeView } from '@/lib/engine/catalog/specifications/views';
import { staffBanner } from '@/lib/engine/content/banners/read-banners';
import { staffSection } from '@/lib/engine/content/home/read-sections';
import { shopLink, staffLink } from '@/lib/engine/content/links/read-links';
import { staffMenu } from '@/lib/engine/content/menus/read-menus';
import { staffPage } from '@/lib/engine/content/pages/read-pages';
import { filledAddress, givenAddress, storedAddress } from '@/lib/engine/customers/address';
import { savedAddress } from '@/lib/engine/customers/address-book';
import { customerView } from '@/lib/engine/customers/customer-view';
import { groupView } from '@/lib/engine/customers/groups';
import { staffApplication } from '@/lib/engine/customers/membership/read-applications';
import { templateView } from '@/lib/engine/mail/template-editing';
import { openedStore } from '@/lib/engine/mall/open-store';
import { storeView } from '@/lib/engine/mall/store-view';
import { mailingView } from '@/lib/engine/marketing/mailings/read-mailings';
import { ownRegistry } from '@/lib/engine/marketing/registries/own-registries';
import { fullReview, shopReview } from '@/lib/engine/marketing/reviews/review-view';
import { wishListView } from '@/lib/engine/marketing/wish-lists/read-wish-lists';
import { staffGift } from '@/lib/engine/orders/gifts/staff-gifts';
import { ownOrder } from '@/lib/engine/orders/order-view';
import { paymentView, refundView } from '@/lib/engine/orders/payments/payment-rows';
import { returnView } from '@/lib/engine/orders/returns/return-rows';
import { shopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { listedOrder, staffOrder } from '@/lib/engine/orders/staff-order-view';
import { totalRow } from '@/lib/engine/pricing/modules';
import { totals } from '@/lib/engine/pricing/price-basket';
import { couponView } from '@/lib/engine/pricing/promotions/read-coupons';
import { promotionView } from '@/lib/engine/pricing/promotions/read-promotions';
import { rulesInput } from '@/lib/engine/pricing/promotions/rules';
import { settingField } from '@/lib/engine/pricing/setting-fields';
import { expressionInput } from '@/lib/engine/segments/expression-input';
import { segmentView } from '@/lib/engine/segments/read-segments';
import { tagView } from '@/lib/engine/segments/tags/read-tags';
import { namedTax } from '@/lib/engine/tax/work-out';
import { settingsView } from '@/lib/engine/tenancy/read-settings';
import { importReport } from '@/lib/engine/transfer/report';
import { jobView } from '@/lib/platform/jobs/enqueue';

/** A generated client calls its types by these, so a name that has been released stays. */
const named: Record<string, z.core.$ZodType> = {
  Address: filledAddress,
  StoredAddress: storedAddress,
  ApiKey: apiKeyView,
  Attribute: attributeView,
  Banner: staffBanner,
  Bundle: staffBundle,
  Cart: cartView,
  CartLine: cartView.shape.lines.element,
  OrderLine: ownOrder.shape.lines.element,
  Category: categoryView,
  Coupon: couponView,
  Customer: customerView,
  CustomerGroup: groupView,
  CustomerTag: tagView,
  Expression: expressionInput,
  FullReview: fullReview,
  Gift: staffGift,
  GivenAddress: givenAddress,
  GroupApplication: staffApplication,
  HomeSection: staffSection,
  ImportReport: importReport,
  Job: jobView,
  Link: shopLink,
  ListedOrder: listedOrder,
  Login: loginView,
  MailTemplate: templateView,
  Mailing: mailingView,
  Manufacturer: manufacturerView,
  Menu: staffMenu,
  NamedTax: namedTax,
  NewLine: newLine,
  NewVariant: newVariant,
  OpenedStore: openedStore,
  Order: ownOrder,
  OrderWithHistory: shopperOrder,
  Page: staffPage,
  Payment: paymentView,
  PriceList: priceListView,
  Product: shopProduct,
  ProductFile: staffFile,
  ProductWithReach: productWithReach,
  Promotion: promotionView,
  PromotionRules: rulesInput,
  Refund: refundView,
  Registry: ownRegistry,
  Return: returnView,
  Review: shopReview,
  Role: roleView,
  RoleLabel: roleLabel,
  SavedAddress: savedAddress,
  Segment: segmentView,
  SettingField: settingField,
  Settings: settingsView,
  Special: specialView,
  StaffLink: staffLink,
  StaffMember: memberView,
  StaffOrder: staffOrder,
  StaffProduct: staffProduct,
  Stock: stockView,
  Store: storeView,
  TotalRow: totalRow,
  Totals: totals,
  User: userView,
  WishList: wishListView,
};

export const schemaNames = new Map(Object.entries(named).map(([name, schema]) => [schema, name]));
