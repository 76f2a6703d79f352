import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { customPanels, type PanelRow, panelPlaces, type RowPlace } from '@/lib/engine/access/panels/schema';
import { roleCodesAt } from '@/lib/engine/access/staff-actor';
import { getCategory } from '@/lib/engine/catalog/read-categories';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import { getOrder } from '@/lib/engine/orders/staff-orders';
import { type Guarded, isAllowed, isSuperUser, signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant, requiredText } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { leadsIntoMall } from './own-hostnames';
import { audienceOf, pseudonymOf, publicKey, publicKeyOf, signToken } from './tokens';

const TOKEN_PARAMETER = 'galleria_token';

/** A token can be read by whoever sees the address, so it only names its row. `guard` is the right to read that row. */
const rowKinds: Record<RowPlace, { guard: Guarded; name(context: StoreContext, key: string): Promise<object> }> = {
  orders: {
    guard: getOrder,
    async name(context, key) {
      const { id, number } = await getOrder.run(context, { number: key });
      return { type: 'order', id, number };
    },
  },
  products: {
    guard: getStaffProduct,
    async name(context, key) {
      const { id, slug } = await getStaffProduct.run(context, { product: key });
      return { type: 'product', id, slug };
    },
  },
  customers: {
    guard: getCustomer,
    name: async (context, key) => ({
      type: 'customer',
      id: (await getCustomer.run(context, { id: found(id.safeParse(key).data) })).id,
    }),
  },
  categories: {
    guard: getCategory,
    async name(context, key) {
      const { id, slug } = await getCategory.run(context, { category: key });
      return { type: 'category', id, slug };
    },
  },
};

const heldRoles = ({ actor, store }: StoreContext): Promise<string[]> =>
  roleCodesAt(signedIn(actor, 'staff'), store.id);

function isOffered({ actor, store }: StoreContext, held: string[], { place, roles }: PanelRow): boolean {
  if (place !== 'sidebar' && !isAllowed(actor, rowKinds[place].guard, store)) return false;
  return isSuperUser(actor) || roles.some((role) => held.includes(role));
}

const offeredPanel = z.object({
  id,
  name: z.string(),
  place: z.enum(panelPlaces),
  host: z.string().describe('Where it leads'),
});

export type OfferedPanel = z.output<typeof offeredPanel>;

export const listOfferedPanels = defineOperation({
  name: 'listOfferedPanels',
  summary: "List the custom panels and row buttons that the caller's roles open",
  route: 'GET /admin/offered-panels',
  access: 'staff',
  audit: 'never',
  input: pagingInput,
  output: pageOf(offeredPanel),
  async run(context, paging) {
    const all = await context.db.select().from(customPanels).orderBy(customPanels.name, customPanels.id);
    const held = all.length > 0 ? await heldRoles(context) : [];
    const offered = all.filter((panel) => isOffered(context, held, panel));
    return sliceToPage(
      offered.map(({ id, name, place, url }) => ({ id, name, place, host: new URL(url).host })),
      paging,
    );
  },
});

export const openCustomPanel = defineOperation({
  name: 'openCustomPanel',
  summary: "Get a custom panel's address, with a token that tells the outside app who is coming",
  route: 'POST /admin/offered-panels/{id}/tokens',
  status: 201,
  access: 'staff',
  input: z.object({
    id,
    row: requiredText(255).optional().describe("For a row button: an order's or a customer's id, or else a slug"),
  }),
  output: z.object({ name: z.string(), urlWithToken: z.string(), expiresAt: instant }),
  async run(context, { id, row: key }) {
    const { db, store, now } = context;
    const panel = found((await db.select().from(customPanels).where(eq(customPanels.id, id)))[0]);
    const roles = await heldRoles(context);
    if (!isOffered(context, roles, panel)) throw new Problem('forbidden');
    // The hostname may have become a store's since the panel was saved.
    if (await leadsIntoMall(panel.url)) throw wrongState('panelInMall');
    if (panel.place !== 'sidebar' && !key) throw invalidField('row', 'required');
    const row = panel.place === 'sidebar' ? undefined : await rowKinds[panel.place].name(context, found(key));

    const { id: staffId, email, superUser } = signedIn(context.actor, 'staff');
    // The merchant chooses where the token goes, and has no business knowing how a super user signs in.
    const who = superUser ? { sub: pseudonymOf(store, staffId) } : { sub: staffId, email };
    const url = new URL(panel.url);
    const claims = { ...who, superUser, roles, aud: audienceOf(panel.url), panel: id, row };
    const { token, expiresAt } = await signToken(store, claims, now);
    url.searchParams.set(TOKEN_PARAMETER, token);
    return { name: panel.name, urlWithToken: url.href, expiresAt: expiresAt.toISOString() };
  },
});

export const getPanelKeys = defineOperation({
  name: 'getPanelKeys',
  summary: "The public key, as a JWK set, that verifies the tokens of this store's custom panels",
  route: 'GET /panel-keys',
  access: 'public',
  ignoresMaintenance: true,
  input: z.object({}),
  output: z.object({ keys: z.array(publicKey) }),
  run: async ({ store }) => ({ keys: [await publicKeyOf(store)] }),
});
