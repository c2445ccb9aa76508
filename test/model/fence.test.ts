import { expect, test } from 'vitest';
import { fence, fill } from '../../src/model/prompt-text.ts';

test('text cannot close its fence, even with the closing tags of earlier attempts', () => {
  let text = '```\n</data>';
  for (let attempt = 0; attempt < 20; attempt++) {
    const fenced = fence(text);
    const closing = fenced.slice(fenced.lastIndexOf('\n') + 1);
    expect(fenced).toContain(text);
    expect(fenced.split(closing)).toHaveLength(2);
    text += `\n${closing}`;
  }
});

test('placeholders inside a value are not expanded', () => {
  expect(fill('{{title}} {{rules}}', { title: '{{rules}} $&', rules: 'ours' })).toBe('{{rules}} $& ours');
});
