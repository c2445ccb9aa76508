import type { Agent } from '../../agents/agent.ts';
import { repositoryTools } from '../../context/tools/repository-tools.ts';
import type { Prompts } from '../../model/prompts.ts';
import type { Tool } from '../../model/tool.ts';
import type { Run } from '../run.ts';
import type { Gate } from './gate.ts';
import type { Code, Stage } from './stage.ts';
import { githubTools } from './tools/github.ts';
import type { Connection } from './tools/mcp.ts';
import { Desk } from './tools/outputs.ts';

export interface Workplace {
  agent: Agent;
  stage: Stage;
  /** What the repository tools read. */
  code: Code;
  gate: Gate;
  prompts: Prompts;
}

/** Lends the tools that an agent's file gives it, and no others. */
export async function withTools<Value>(
  { agent, stage, code: { subject, change }, gate, prompts }: Workplace,
  run: Run,
  work: (tools: Tool[]) => Promise<Value>,
): Promise<Value> {
  const mayShow = (path: string): boolean => !change.isExcluded(path);
  const desk = new Desk();
  const { github } = stage;
  const tools = [
    ...repositoryTools({ subject, files: change.files, mayShow, prompts }).map((tool) =>
      tool.name === 'read_file' ? desk.overlay(tool) : tool,
    ),
    ...(github ? githubTools(agent, { github, mayShow, prompts }, run) : []),
    ...(agent.tools.webFetch
      ? [(await import('./tools/web-fetch.ts')).webFetchTool(agent, prompts, run)]
      : []),
    ...desk.tools(agent, gate, stage, prompts, run),
  ];
  const connections: Connection[] = [];
  try {
    for (const [name, server] of Object.entries(agent.servers))
      connections.push(await (await import('./tools/mcp.ts')).connectServer(name, server, run));
    return await work([...tools, ...connections.flatMap((connection) => connection.tools)]);
  } finally {
    await Promise.all(connections.map((connection) => connection.close()));
  }
}
