import { getTableName } from 'drizzle-orm';
import { z } from 'zod';
import type { GalleriaConfig } from '@/lib/engine/config';
import { treatments } from '@/lib/engine/mall/copying/treatments';
import { operations as standardOperations } from '@/lib/engine/operations';
import type { AnyModule } from '@/lib/engine/pricing/modules';
import { standardReports } from '@/lib/engine/reports/standard/standard-reports';
import { standardThemes } from '@/lib/engine/tenancy/theme';
import { SetupError } from '@/lib/platform/config/environment';
import { isOwnPanel, panels as standardPanels } from '@/lib/platform/operations/access';
import type { Operation } from '@/lib/platform/operations/define';
import { covers, parametersOf } from './paths';
import { slotNames, TAKEN_SEGMENTS } from './storefront';
import type { OwnTable } from './tables';

type Faults = Iterable<string>;

const CODE = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const PATH = /^\/[a-z0-9-]+(\/([\w-]+|\{\w+\}))*$/;

/** Types are not checked at a start, so this also refuses what they would. It names every fault at once. */
export function checkConfig(config: GalleriaConfig, standardModules: AnyModule[]): void {
  const faults = [
    ...keyFaults(config),
    ...moduleFaults(config, standardModules),
    ...codeFaults('report', codesOf(config.reports), codesOf(standardReports)),
    ...operationFaults(config),
    ...overrideFaults(config),
    ...tableFaults(config),
    ...panelFaults(config),
    ...storefrontFaults(config),
  ];
  if (faults.length > 0) throw new SetupError(['galleria.config.ts needs mending:', ...faults].join('\n- '));
}

const KEYS = Object.keys({
  ...{ modules: 1, hooks: 1, hookTimeouts: 1, reports: 1, jobs: 1, languages: 1, operations: 1, overrides: 1 },
  ...{ tables: 1, migrations: 1, panels: 1, themes: 1, pages: 1, blocks: 1 },
} satisfies Record<keyof GalleriaConfig, 1>);

function* keyFaults(config: GalleriaConfig): Faults {
  for (const key of Object.keys(config).filter((given) => !KEYS.includes(given)))
    yield `It has no setting "${key}". The settings are ${KEYS.join(', ')}.`;
}

const codesOf = (things: { code: string }[] = []): string[] => things.map(({ code }) => code);
const namesOf = (things: { name: string }[] = []): string[] => things.map(({ name }) => name);

function* repeats(what: string, own: string[], standard: readonly string[] = []): Faults {
  for (const name of new Set(own)) {
    if (standard.includes(name)) yield `Galleria has its own ${what} "${name}". Call yours something else.`;
    else if (own.indexOf(name) < own.lastIndexOf(name))
      yield `The ${what} "${name}" is there twice. Take one out, or call it something else.`;
  }
}

function* codeFaults(what: string, own: string[], standard: readonly string[] = []): Faults {
  yield* repeats(what, own, standard);
  for (const code of own.filter((candidate) => !CODE.test(candidate ?? '')))
    yield `The ${what} "${code}" needs a code of lower-case letters, digits and hyphens.`;
}

function* moduleFaults({ modules = [] }: GalleriaConfig, standard: AnyModule[]): Faults {
  for (const kind of new Set(modules.map((module) => module.kind))) {
    const codesAmong = (all: AnyModule[]): string[] => codesOf(all.filter((module) => module.kind === kind));
    if (kind) yield* codeFaults(`${kind} module`, codesAmong(modules), codesAmong(standard));
    else yield `The module "${codesAmong(modules)[0]}" has no kind. Make it with defineShippingModule() or the like.`;
  }
}

function* operationFaults({ operations = [] }: GalleriaConfig): Faults {
  yield* repeats('operation', namesOf(operations), namesOf(standardOperations));
  for (const [at, operation] of operations.entries()) {
    const earlier = [...standardOperations, ...operations.slice(0, at)];
    for (const fault of [...shapeFaults(operation), ...routeFaults(operation, earlier)])
      yield `The operation "${operation.name}" ${fault}.`;
  }
}

function* shapeFaults({ name, access }: Operation): Faults {
  if (!/^[a-z][a-zA-Z0-9]*$/.test(name)) yield 'needs a name of letters and digits, such as listStockists';
  if (!access) yield 'must say who may run it. Give it an `access`';
  if (typeof access !== 'object' || !('panel' in access)) return;
  const isKnown = isOwnPanel(access.panel)
    ? access.title && CODE.test(access.panel)
    : standardPanels.includes(access.panel);
  if (!isKnown)
    yield `needs the right "${access.panel}", which no role can hold. Make one with defineRights() and a lower-case code`;
}

function* routeFaults({ route, input }: Operation, earlier: Operation[]): Faults {
  if (!route) return;
  const [method = '', path = ''] = route.split(' ');
  if (!['GET', 'POST', 'PATCH', 'DELETE'].includes(method) || !PATH.test(path))
    return yield `needs a route such as "GET /admin/stockists/{id}", with GET, POST, PATCH or DELETE`;
  const rival = earlier.find((other) => other.route?.startsWith(`${method} `) && covers(other.route, route));
  if (rival) yield `would never be reached, since "${rival.name}" answers ${rival.route}. Give it another route`;
  const missing = input instanceof z.ZodObject ? parametersOf(path).filter((name) => !(name in input.shape)) : [];
  for (const name of missing) yield `has {${name}} in its route. Add it to its input`;
}

function* overrideFaults({ overrides = [], operations = [] }: GalleriaConfig): Faults {
  const known = namesOf([...standardOperations, ...operations]);
  for (const { name } of overrides.filter((override) => !known.includes(override.name)))
    yield `There is no operation "${name}" to wrap or replace. The API's reference gives each one's name.`;
  const replaced = namesOf(overrides.filter(({ replaces }) => replaces));
  for (const name of new Set(replaced.filter((one, at) => replaced.indexOf(one) < at)))
    yield `The operation "${name}" is replaced twice. Keep one, or make the other a wrapper.`;
}

function* tableFaults({ tables = [], migrations }: GalleriaConfig): Faults {
  if (tables.some(({ table, clone }) => !table || (clone !== 'copy' && clone !== 'skip')))
    return yield "Each entry of `tables` is { table, clone: 'copy' } or { table, clone: 'skip' }.";
  const names = (all: { table: OwnTable['table'] }[]): string[] => all.map(({ table }) => getTableName(table));
  yield* repeats('table', names(tables), names(treatments));
  yield* repeats('migration', namesOf(migrations));
}

function* panelFaults({ panels = [], operations = [] }: GalleriaConfig): Faults {
  yield* codeFaults('panel', codesOf(panels));
  const known = namesOf([...standardOperations, ...operations]);
  for (const { code, list, form } of panels) {
    for (const used of [list, form?.get, form?.create, form?.update, form?.remove])
      if (used && !known.includes(used.name))
        yield `The panel "${code}" uses "${used.name}". Add it to \`operations\`.`;
  }
}

function* storefrontFaults({ themes = [], pages = [], blocks = [] }: GalleriaConfig): Faults {
  yield* codeFaults('theme', namesOf(themes), standardThemes);
  for (const { name } of themes.filter(({ basedOn }) => !standardThemes.includes(basedOn)))
    yield `The theme "${name}" must be \`basedOn\` one of ${standardThemes.join(', ')}.`;
  for (const { slot } of blocks.filter((block) => !slotNames.includes(block.slot)))
    yield `There is no slot "${slot}". Put the block in one of ${slotNames.join(', ')}.`;
  for (const [at, { path }] of pages.entries()) {
    const first = path.split('/')[1] ?? '';
    const rival = pages.slice(0, at).find((other) => covers(other.path, path));
    if (!PATH.test(path)) yield `The page "${path}" needs a path such as /stockists or /stockists/{city}.`;
    else if (TAKEN_SEGMENTS.includes(first) || /^[a-z]{2}$/.test(first))
      yield `The page "${path}" lies under /${first}, which is Galleria's or a language's. Give it another path.`;
    else if (rival)
      yield `The page "${path}" would never be reached, since ${rival.path} comes first. Give it another path.`;
  }
}
