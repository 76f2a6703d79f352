import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { customPanels, panelPlaces } from '@/lib/engine/access/panels/schema';
import { type RoleLabel, readRoles, roleCode, roleLabel } from '@/lib/engine/access/role-views';
import { outsideUrl } from '@/lib/engine/integrations/outside-url';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import { mallDb } from '@/lib/platform/db/handles';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { leadsIntoMall } from './own-hostnames';

const MOST_PANELS = 20;

const panelView = z.object({
  id,
  name: z.string(),
  place: z.enum(panelPlaces),
  url: z.string(),
  roles: z.array(roleLabel),
});

export type PanelView = z.output<typeof panelView>;

const panelFields = z.object({
  name: requiredText(40),
  place: z.enum(panelPlaces).describe('The sidebar, or the rows that get a button'),
  url: outsideUrl,
  roles: z.array(roleCode).min(1, 'noPanelRoles').max(100).describe('Whoever holds one of these is offered it'),
});

async function readRoleLabels(context: StoreContext): Promise<RoleLabel[]> {
  return (await readRoles({ ...context, db: mallDb() })).map(({ code, name }) => ({ code, name }));
}

async function readPanels(context: StoreContext, where: SQL | undefined): Promise<PanelView[]> {
  const known = await readRoleLabels(context);
  const rows = await context.db.select().from(customPanels).where(where).orderBy(customPanels.name, customPanels.id);
  return rows.map(({ id, name, place, url, roles }) => ({
    ...{ id, name, place, url },
    roles: known.filter(({ code }) => roles.includes(code)),
  }));
}

async function readPanel(context: StoreContext, { id }: { id: string }): Promise<PanelView> {
  return found((await readPanels(context, eq(customPanels.id, id)))[0]);
}

async function requireSound(
  context: StoreContext,
  { url, roles }: Partial<z.output<typeof panelFields>>,
): Promise<void> {
  if (url && (await leadsIntoMall(url))) throw invalidField('url', 'addressInMall');
  const known = await readRoleLabels(context);
  const code = roles?.find((given) => !known.some((role) => role.code === given));
  if (code) throw invalidField('roles', 'unknownPanelRole', { code });
}

export const listCustomPanels = defineOperation({
  name: 'listCustomPanels',
  summary: "List the store's custom panels and row buttons",
  route: 'GET /admin/custom-panels',
  access: { panel: 'customPanels', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(panelView),
  run: async (context, { q, ...paging }) =>
    sliceToPage(await readPanels(context, q ? contains(sql`name || ' ' || url`, q) : undefined), paging),
});

export const getCustomPanel = defineOperation({
  name: 'getCustomPanel',
  summary: 'Read a custom panel or row button',
  route: 'GET /admin/custom-panels/{id}',
  access: { panel: 'customPanels', right: 'read' },
  input: z.object({ id }),
  output: panelView,
  run: readPanel,
});

export const listPanelRoles = defineOperation({
  name: 'listPanelRoles',
  summary: 'List the roles that a custom panel can be offered to',
  route: 'GET /admin/custom-panel-roles',
  access: { panel: 'customPanels', right: 'read' },
  input: pagingInput,
  output: pageOf(roleLabel),
  run: async (context, paging) => sliceToPage(await readRoleLabels(context), paging),
});

export const createCustomPanel = defineOperation({
  name: 'createCustomPanel',
  summary: 'Add a sidebar entry or a row button that opens an outside app',
  route: 'POST /admin/custom-panels',
  status: 201,
  access: { panel: 'customPanels', right: 'insert' },
  openToKeys: false,
  input: panelFields,
  output: panelView,
  async run(context, fields) {
    const { db } = context;
    await requireSound(context, fields);
    if ((await db.$count(customPanels)) >= MOST_PANELS) throw wrongState('tooManyPanels', { most: MOST_PANELS });
    return readPanel(context, onlyRow(await db.insert(customPanels).values(fields).returning()));
  },
});

export const updateCustomPanel = defineOperation({
  name: 'updateCustomPanel',
  summary: 'Change a custom panel or row button',
  route: 'PATCH /admin/custom-panels/{id}',
  access: { panel: 'customPanels', right: 'edit' },
  openToKeys: false,
  input: panelFields.partial().extend({ id }),
  output: panelView,
  before: readPanel,
  async run(context, fields) {
    await requireSound(context, fields);
    await context.db.update(customPanels).set(fields).where(eq(customPanels.id, fields.id));
    return readPanel(context, fields);
  },
});

export const deleteCustomPanel = defineOperation({
  name: 'deleteCustomPanel',
  summary: 'Delete a custom panel or row button',
  route: 'DELETE /admin/custom-panels/{id}',
  access: { panel: 'customPanels', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readPanel,
  async run({ db }, { id }) {
    found((await db.delete(customPanels).where(eq(customPanels.id, id)).returning())[0]);
    return {};
  },
});
