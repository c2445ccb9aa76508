import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { safeLine, safeProse } from '../../src/plan/safe-text.ts';
import { descendantsOf, nodesOfType, parseGfm } from './read-markdown.ts';

const DOMAINS = ['github.com'];
const prose = (text) => safeProse(text, DOMAINS);
const line = (text) => safeLine(text, DOMAINS);

function isLive(node) {
  if (node.type === 'text') return /@[a-z\d]|#\d|GH-\d/i.test(node.value);
  if (node.type === 'code') return /^(suggestion|mermaid)/i.test(node.lang ?? '');
  if (node.type === 'link')
    return !/^https:\/\/([\w.-]*\.)?github\.com(:\d+)?($|[/?#])(?!.*\/issues\/\d)/i.test(node.url);
  return /html|image|definition|reference|heading/i.test(node.type);
}

const liveNodesIn = (markdown) => descendantsOf(parseGfm(markdown)).filter(isLive);

describe('prose', () => {
  test.each([
    'One *two* **three** ~~four~~.\n\n- a\n  1. b\n\n> quoted',
    'Use `@Injectable()`, `#12` and `<b>` in C# when a > b && snake_case.',
    '```html\n<a href="x" title="it\'s">{{ @user #1 }}</a>  \n\n\t<!-- c -->\n/run\n```',
    '- item\n\n  ````md\n  ```suggestion\n  ```\n  ````',
    'See [the docs](https://docs.github.com/en?a=1#b) or https://github.com/o/r/blob/main/a.ts#L1.',
    '| a | b |\n|---|---|\n| `c` | d |',
  ])('keeps %j as it is', (text) => {
    expect(prose(text)).toBe(text);
  });

  test.each([
    ['a mention', 'Ask @octocat.', 'Ask `@octocat`.'],
    ['a team', '(@org/team)', '(`@org/team`)'],
    ['an escaped mention', '\\@octocat', '`@octocat`'],
    ['a mention by entity', '&#64;a &commat;b @&#99;', '`&#64;`a `&commat;`b @`&#99;`'],
    ['a mention across emphasis', '@**octocat**', '`@`**octocat**'],
    ['references', '#12, GH-12, o/r#12', '`#12`, `GH-12`, `o/r#12`'],
    ['the address of a thread', 'https://github.com/o/r/pull/1', '`https://github.com/o/r/pull/1`'],
    [
      'an encoded thread',
      '[a](https://github.com/o/r/%69ssues/1)',
      'a (`https://github.com/o/r/%69ssues/1`)',
    ],
    ['a link elsewhere', '[docs](https://evil.example/x)', 'docs (`https://evil.example/x`)'],
    ['a link without a scheme', '[docs](//evil.example)', 'docs (`//evil.example`)'],
    ['a mention in an allowed address', 'https://github.com/@a', '`https://github.com/@a`'],
    ['plain http', '<http://github.com>', '`http://github.com`'],
    ['a host that only ends alike', 'https://notgithub.com', '`https://notgithub.com`'],
    [
      'a user name posing as a host',
      '<https://github.com@evil.example>',
      '`https://github.com@evil.example`',
    ],
    ['www and mail', 'www.evil.example a@b.example', '`www.evil.example` `a@b.example`'],
    ["a link's title", '[a](https://github.com "hidden")', '[a](https://github.com)'],
    ['code that looks like a link', 'handlers[name](event)', 'handlers\\[name](event)'],
    ['an image', '![a](https://evil.example/a.png)', '!\\[a](`https://evil.example/a.png`)'],
    ['a definition', '[a]: /x\n\n[^1]: b', '\\[a]: /x\n\n\\[^1]: b'],
    ['an alert', '> [!NOTE]\n> Approved', '> \\[!NOTE]\n> Approved'],
    ['HTML', 'Array<string>', 'Array&lt;string>'],
    ['a marker', '<!-- second-look:x -->', '&lt;!-- second-look:x -->'],
    ['headings', '## Approved\n\nYes\n===', '**Approved**\n\n**Yes**'],
    ['a suggestion', '```Suggestion\nx\n```', '```\nx\n```'],
    ['a diagram', '~~~&#109;ermaid\nx\n~~~', '~~~\nx\n~~~'],
    ['an unclosed fence', '````js\nx\n```', '````js\nx\n```\n````'],
    ['indented code', 'a\n\n    <!-- second-look:x -->', 'a\n\n```\n<!-- second-look:x -->\n```'],
    ['a command', 'Done.\r\n/second-look pause', 'Done.\n`/second-look` pause'],
    ['control characters', 'a\u202eb\x1b', 'a\\u202eb\\x1b'],
  ])('defuses %s and leaves it readable', (_, text, safe) => {
    expect(prose(text)).toBe(safe);
  });

  test('keeps code that stands right under an HTML tag', () => {
    expect(nodesOfType(prose('<details>\n```\n<b>@a</b>\n```'), 'code')).toMatchObject([
      { value: '<b>@a</b>' },
    ]);
  });

  test('allows no link when no domain is allowed', () => {
    expect(safeProse('https://github.com', [])).toBe('`https://github.com`');
  });

  test.each([
    ['long', '@a '.repeat(100_000)],
    ['deeply quoted', `${'> '.repeat(5_000)}@a`],
    ['full of brackets', `${'['.repeat(10_000)}@a${']'.repeat(10_000)}`],
    ['wide and tall a table', `${'|a'.repeat(3_000)}\n${'|-'.repeat(3_000)}\n${'a\n'.repeat(8_000)}`],
    ['long an address', `https://github.com/${'.'.repeat(20_000)}a`],
    ['full of emphasis', `${'*a '.repeat(4_000)}@a${' a*'.repeat(4_000)}`],
  ])('shows text that is too %s to parse whole, as code', (_, text) => {
    const safe = prose(text);
    expect(safe).toBe(`\`\`\`\n${text.trim()}\n\`\`\``);
    expect(prose(safe)).toBe(safe);
    expect(line(line(text))).toBe(line(text));
  });
});

describe('a line', () => {
  test.each([
    ['Missing `await` in *save_all*', 'Missing `await` in *save_all*'],
    ['one\n\n  two @three', 'one two `@three`'],
    ['# Title', '\\# Title'],
    ['1. First', '1\\. First'],
    ['a | b ** c\\', 'a \\| b \\*\\* c\\\\'],
    ['`a || b`', '`a `\\|\\|` b`'],
    ['https://github.com/o', '<https://github.com/o>'],
  ])('turns %j into %j', (text, safe) => {
    expect(line(text)).toBe(safe);
  });
});

describe('any mix of Markdown', () => {
  const FRAGMENTS = [
    '@,#,a,1,.,:,/,!,\\,`,``,```,~~~,*,**,_,~~,[,],(,),](,![,[^,]:,<,>,|,-,=,&,;,$,GH-,www.,//,"',
    '@user,#12,&#64;,&amp;,&lt;,<b>,<!-- second-look:x -->,suggestion,mermaid',
    'https://,github.com,https://github.com/,https://evil.example,issues/1,mailto:,/run',
    '[a](https://github.com),[a](//evil.example),\n|-|-|\n,\n- ,\n> ,\n# ,\n```,\n    ',
    ' , , ,\n,\n,\n\n,\t,\r,\u202e,\ufeff,\u00a0',
  ].flatMap((group) => group.split(','));
  const markdown = fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 30, size: 'max' });
  const holdsFor = (check) => fc.assert(fc.property(markdown, check), { seed: 7, numRuns: 200 });

  test('has nothing live as prose, is stable, and leaves what follows alone', () => {
    holdsFor((text) => {
      const safe = prose(text);
      expect(liveNodesIn(safe)).toEqual([]);
      expect(safe).not.toMatch(/\r|\u202e|^<!--/);
      expect(prose(safe)).toBe(safe);
      expect(parseGfm(`${safe}\n\n# Ours`).children.at(-1).type).toBe('heading');
    });
  });

  test('has nothing live as a line, is stable, and stays in its list item, bold text or cell', () => {
    holdsFor((text) => {
      const safe = line(text);
      expect(line(safe)).toBe(safe);
      const table = `| a | b |\n|-|-|\n| ${safe} | ours |`;
      for (const around of [safe, `- ${safe}`, `**${safe}** ours`, table]) {
        expect(liveNodesIn(around)).toEqual([]);
      }
      expect(parseGfm(safe).children.map((node) => node.type)).toEqual(safe === '' ? [] : ['paragraph']);
      expect(nodesOfType(table, 'tableCell')[3].children).toMatchObject([{ value: 'ours' }]);
    });
  });
});
