// Makes the README's picture from one review of the sample: it needs ANTHROPIC_API_KEY, and `chromium` on the PATH.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { CLI, createSampleRepository, env } from './sample.mjs';

const ROOT = join(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'second-look-pictures-'));

function review() {
  const args = [CLI, 'review', '--base', 'main', '--format', 'markdown'];
  return execFileSync(process.execPath, args, {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
}

/** Takes the top of the page, down to the last block of code within `tallest` pixels. */
function photograph(name, html, tallest) {
  const page = join(folder, '.git', 'page.html');
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8">${html}<script>document.title = Math.ceil(Math.max(...[...document.querySelectorAll('pre')].map((one) => one.getBoundingClientRect().bottom).filter((bottom) => bottom < ${tallest}), 0) + 8)</script>`,
  );
  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--hide-scrollbars',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const open = (...more) =>
    execFileSync(
      'chromium',
      [...flags, `--user-data-dir=${join(folder, '.git', 'profile')}`, ...more, pathToFileURL(page).href],
      { encoding: 'utf8', stdio: 'pipe' },
    );
  const [, height] = /<title>(\d+)/.exec(open('--window-size=860,100', '--dump-dom'));
  open(`--window-size=860,${height}`, `--screenshot=${join(ROOT, 'docs', `${name}.png`)}`);
}

try {
  createSampleRepository(folder);
  const css = readFileSync(join(ROOT, 'node_modules/github-markdown-css/github-markdown-light.css'), 'utf8');
  const html = micromark(review(), {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  photograph(
    'review',
    `<style>${css}</style><body class="markdown-body" style="margin:16px;font-size:14px">${html}`,
    640,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
