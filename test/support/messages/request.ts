export interface Block {
  type: string;
  text?: string;
  id?: string;
  name?: string;
  input?: unknown;
  tool_use_id?: string;
  content?: string | Block[];
  is_error?: boolean;
  thinking?: string;
  signature?: string;
  cache_control?: unknown;
}

export interface Message {
  role: string;
  content: string | Block[];
}

export interface RequestBody {
  model: string;
  max_tokens: number;
  messages: Message[];
  system?: string | Block[];
  tools?: { name: string; strict?: boolean; input_schema: unknown; cache_control?: unknown }[];
  tool_choice?: { type: string };
  thinking?: { type: string };
  output_config?: { effort?: string; format?: { type: string; schema: unknown } };
  cache_control?: unknown;
  stream?: boolean;
}

export function toBlocks(content: string | Block[] = []): Block[] {
  return typeof content === 'string' ? [{ type: 'text', text: content }] : content;
}

export function readText(content: string | Block[] | undefined): string {
  return toBlocks(content)
    .flatMap((block) => block.text ?? (block.content ? readText(block.content) : []))
    .join('\n');
}

/** The prompt's parts in the order in which they are cached, each without its breakpoint. */
export function listParts(body: RequestBody): { json: string; isBreakpoint: boolean }[] {
  const blocks = body.messages.flatMap(({ role, content }) =>
    toBlocks(content).map((block) => ({ role, ...block })),
  );
  return [...(body.tools ?? []), ...toBlocks(body.system), ...blocks].map(
    ({ cache_control: mark, ...part }) => ({
      json: JSON.stringify(Object.entries(part).sort(([a], [b]) => a.localeCompare(b))),
      isBreakpoint: Boolean(mark),
    }),
  );
}

export function countTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / 3);
}

export function countPromptTokens(body: RequestBody): number {
  return listParts(body).reduce((sum, part) => sum + countTokens(part.json), 0);
}
