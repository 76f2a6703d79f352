import { z } from 'zod';
import { schemaNames } from './schema-names';
import { nameIn, refTo, type Schema } from './types';

type Direction = 'input' | 'output';

const LOCAL_DEFINITIONS = '#/$defs/';
/** Zod's name for a schema that contains itself and has none of its own. */
const NAMELESS = /^__schema/;

/** Turns zod's schemas into JSON Schema, and keeps the named ones, which every operation then refers to. */
export class SchemaBook {
  readonly schemas: Record<string, Schema>;
  private readonly names = new Map<z.core.$ZodType, string>();
  private readonly metadata = Object.assign(z.registry<z.core.GlobalMeta>(), {
    get: (schema: z.core.$ZodType) => {
      const [own, id] = [z.globalRegistry.get(schema), this.nameOf(schema)];
      return id ? { ...own, id } : own;
    },
  });

  constructor(private readonly written: Record<string, Schema>) {
    this.schemas = { ...written };
  }

  /** A schema takes other values than it gives, so it has a second name as an input. */
  convert(schema: z.ZodType, io: Direction, owner: string): Schema {
    // Wrapped, since zod treats a root apart. What JSON Schema cannot say is left open, and fails no document.
    const { properties, $defs = {} } = z.toJSONSchema(z.object({ root: schema }), {
      io,
      metadata: this.metadata,
      unrepresentable: 'any',
    });
    const publicName = (id: string): string => id.replace(NAMELESS, `${owner}Part`) + (io === 'input' ? 'Input' : '');
    const tidy = (converted: unknown): Schema =>
      JSON.parse(JSON.stringify(converted), (_key, value: unknown) => tidied(value, publicName));
    for (const [id, definition] of Object.entries($defs)) this.schemas[publicName(id)] ??= tidy(definition);
    return tidy(properties?.root);
  }

  resolve(schema: Schema): Schema {
    return (schema.$ref && this.schemas[nameIn(schema.$ref)]) || schema;
  }

  /** A configuration's operation names a schema with `.meta({ id })`. A name that is taken gets a number. */
  private nameOf(schema: z.core.$ZodType): string | undefined {
    const given = schemaNames.get(schema) ?? this.names.get(schema);
    const wanted = z.globalRegistry.get(schema)?.id?.replace(/[^\w.-]/g, '_');
    if (given || !wanted) return given;
    const taken = [...schemaNames.values(), ...this.names.values(), ...Object.keys(this.written)];
    let name = wanted;
    for (let number = 2; taken.includes(name); number += 1) name = `${wanted}${number}`;
    this.names.set(schema, name);
    return name;
  }
}

/** Leaves out what says nothing, and what would make a client refuse the fields of a later version. */
function tidied(value: unknown, publicName: (id: string) => string): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const schema = value as Schema;
  if (typeof schema.$ref === 'string' && schema.$ref.startsWith(LOCAL_DEFINITIONS))
    Object.assign(schema, refTo('schemas', publicName(nameIn(schema.$ref))));
  if (schema.additionalProperties === false) delete schema.additionalProperties;
  if (['uuid', 'date-time', 'date'].includes(schema.format ?? '')) delete schema.pattern;
  if (schema.minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
  if (schema.maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
  return schema;
}
