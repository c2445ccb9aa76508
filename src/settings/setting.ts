import * as z from 'zod';

interface Traits {
  description: string;
  /** Whether config.yml may set it. */
  inFile: boolean;
  /** Too nested to be an input or a flag. */
  fileOnly?: boolean;
  /** Never a flag. */
  actionOnly?: boolean;
  /** Its value never appears in a message. */
  secret?: boolean;
  /** An input or flag adds to the file's list instead of replacing it. */
  additive?: boolean;
  /** Describes a default that depends on something outside this table. */
  defaultText?: string;
}

export const traits = z.registry<Traits>();

export function setting<T extends z.ZodType>(schema: T, itsTraits: Traits): T {
  traits.add<z.ZodType>(schema, itsTraits);
  return schema;
}
