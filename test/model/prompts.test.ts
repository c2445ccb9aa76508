import { expect, test } from 'vitest';
import { loadPrompts } from '../../src/model/prompts.ts';
import { folderFiles } from '../../src/repo/folder-files.ts';
import { createRepository } from '../support/scenario.ts';

async function load(overrides) {
  const files = Object.entries(overrides).map(([name, text]) => [`team/prompts/${name}`, text]);
  const warnings: string[] = [];
  const log = { info() {}, warn: (message) => warnings.push(message) };
  return {
    prompts: await loadPrompts(folderFiles(createRepository(Object.fromEntries(files)).dir), 'team', log),
    warnings,
  };
}

test('replaces a prompt by its path or bare name in any case, and keeps the others', async () => {
  const { prompts, warnings } = await load({
    'System.md': 'Answer in {{language}}.',
    'checklists/go.md': 'Our Go.',
    'react.md': '',
    'README.md': 'Notes.',
  });
  expect(prompts('system.md', { language: 'Welsh' })).toBe('Answer in Welsh.');
  expect(prompts('checklists/go.md')).toBe('Our Go.');
  expect(prompts('checklists/react.md')).toBe('');
  expect(prompts('checklists/rust.md')).toContain('## Rust');
  expect(warnings).toEqual([]);
});

test('suggests the name that a misspelt file meant', async () => {
  const { warnings } = await load({ 'sytem.md': 'Ours.' });
  expect(warnings).toEqual([expect.stringMatching(/sytem\.md is ignored.*Did you mean system\.md\?/)]);
});

test('refuses a prompt that would hide the change from the model', async () => {
  await expect(load({ 'change.md': 'Review it.' })).rejects.toThrow(
    'team/prompts/change.md must contain {{diff}}',
  );
});
