import { expect, inject, test } from 'vitest';
import { openPullRequest } from '../support/scenario.ts';

test('the first request holds the definitions, callers and rules that the change depends on', async () => {
  const pr = await openPullRequest({
    base: {
      'tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@db": ["src/db/index.ts"] } } }',
      'src/db/index.ts': "export { findUser } from './users';\n",
      'src/db/users.ts':
        'export function findUser(id: string): User | null {\n  return rows[id] ?? null;\n}\n\nexport function unrelatedHelper() {}\n',
      'src/greet.ts': "export function greet(id: string) {\n  return 'Hello';\n}\n",
      'src/page.ts': "import { greet } from './greet';\nexport const banner = greet('visitor-7');\n",
      'go.mod': 'module example.com/shop\n',
      'pay/round.go': 'package pay\n\nfunc roundCents(amount float64) int { return int(amount) }\n',
      'pay/charge.go': 'package pay\n\nfunc Charge() int {\n\treturn 0\n}\n',
      'src/AGENTS.md': 'Greetings are never null.\n',
      'mobile/AGENTS.md': 'Widgets are const.\n',
      '.github/ai-review/prompts/correctness.md': 'Read it as an auditor would.\n',
    },
    head: {
      'src/greet.ts':
        "import { findUser } from '@db';\nexport function greet(id: string, locale: string) {\n  return locale + findUser(id).name;\n}\n",
      'pay/charge.go': 'package pay\n\nfunc Charge() int {\n\treturn roundCents(9.99)\n}\n',
    },
  });
  const { outputs, stderr } = await pr.run({ node: inject('node24') });
  expect({ status: outputs.status, stderr }).toEqual({ status: 'complete', stderr: '' });

  const { text } = pr.model.requests[0];
  for (const wanted of [
    'findUser(id: string): User | null',
    "greet('visitor-7')",
    'func roundCents(amount float64) int',
    'Greetings are never null.',
    'Read it as an auditor would.',
    new Date().toISOString().slice(0, 7),
  ]) {
    expect(text).toContain(wanted);
  }
  expect(text).not.toMatch(/unrelatedHelper|Widgets are const/);
});
