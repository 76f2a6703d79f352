import {
  type Context,
  type Emitter,
  Liquid,
  type LiquidOptions,
  Tag,
  type TagToken,
  type TopLevelToken,
} from 'liquidjs';
import { memoized } from '@/lib/platform/memoized';
import type { Template } from './kinds';
import { mailParts } from './parts';

const MOST_ALLOCATED = 500_000;
const MOST_OUTPUT = 1_000_000;

export const MOST_TEMPLATE_LENGTH = 20_000;

// Left out are the tags that name a file, those that print a value unescaped, and `capture`, whose text the library
// does not count against the memory limit.
const TAGS = new Set('# assign break case comment continue for if raw unless'.split(' '));
const FILTERS = new Set(
  `append capitalize default divided_by downcase first join last map minus modulo plus prepend reverse round size split
   strip times truncate truncatewords upcase url_encode where`.split(/\s+/),
);

/** Takes the place of the library's own, whose argument is a path. */
class IncludePart extends Tag {
  private readonly part: ReturnType<Liquid['parse']>;

  constructor(token: TagToken, remaining: TopLevelToken[], liquid: Liquid) {
    super(token, remaining, liquid);
    const name = token.args.trim().replace(/^(['"])(.*)\1$/, '$2');
    if (!Object.hasOwn(mailParts, name)) throw new Error(`part "${name.slice(0, 60)}" not found`);
    this.part = liquid.parse(mailParts[name as keyof typeof mailParts]);
  }

  *render(context: Context, emitter: Emitter): Generator<unknown, void> {
    yield this.liquid.renderer.renderTemplates(this.part, context, emitter);
  }
}

function engineWith(options: LiquidOptions): Liquid {
  const engine = new Liquid({ ownPropertyOnly: true, strictFilters: true, ...options });
  for (const name of Object.keys(engine.tags)) if (!TAGS.has(name)) delete engine.tags[name];
  for (const name of Object.keys(engine.filters)) if (!FILTERS.has(name)) delete engine.filters[name];
  engine.registerTag('include', IncludePart);
  return engine;
}

const engines = { subject: engineWith({}), body: engineWith({ outputEscape: 'escape' }) };

const parsed = memoized((part: keyof Template, source: string) => engines[part].parse(source));

export class TemplateFault extends Error {
  constructor(
    readonly part: keyof Template,
    message: string,
  ) {
    super(message);
  }
}

/** A shipped template has no limits, so that the largest order still gets its mail. */
export function fillTemplate(template: Template, variables: object, isShipped: boolean): Template {
  const fill = (part: keyof Template): string => {
    try {
      const limits = isShipped ? {} : { memoryLimit: MOST_ALLOCATED };
      const filled: string = engines[part].renderSync(parsed(part, template[part]), { ...variables }, limits);
      if (!isShipped && filled.length > MOST_OUTPUT) throw new Error('output limit exceeded');
      return filled.replaceAll('\0', '').toWellFormed();
    } catch (error) {
      throw new TemplateFault(part, (error as Error).message.slice(0, 200));
    }
  };
  return { subject: fill('subject').replace(/\s+/g, ' ').trim().slice(0, 250).toWellFormed(), body: fill('body') };
}
