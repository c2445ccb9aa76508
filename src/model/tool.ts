import type * as z from 'zod';
import { ToolError } from '../errors.ts';
import { toJsonSchema } from './json.ts';
import type { ToolSpec } from './provider.ts';

export interface Tool extends ToolSpec {
  /** The result is untrusted text. The loop caps it and fences it. */
  run(input: unknown): Promise<string>;
}

export function defineTool<Input>(tool: {
  name: string;
  description: string;
  input: z.ZodType<Input>;
  run: (input: Input) => Promise<string>;
}): Tool {
  return {
    name: tool.name,
    description: tool.description,
    inputSchema: toJsonSchema(tool.input),
    async run(input) {
      const parsed = tool.input.safeParse(input);
      if (parsed.success) return tool.run(parsed.data);
      throw new ToolError(
        parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '),
      );
    },
  };
}
