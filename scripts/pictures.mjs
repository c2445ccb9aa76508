// Makes the README's pictures from one review of the sample: with the model if there is a key, else the checks alone.
// It needs `chromium` on the PATH.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { CLI, createSampleRepository, env } from './sample.mjs';

const ROOT = join(import.meta.dirname, '..');
const STYLES = {
  1: 'font-weight:bold',
  2: 'color:#8b949e',
  31: 'color:#ff7b72',
  32: 'color:#7ee787',
  33: 'color:#e3b341',
  36: 'color:#79c0ff',
};
const ESCAPE = new RegExp(`${String.fromCharCode(27)}\\[(\\d+)m`, 'g');
const folder = mkdtempSync(join(tmpdir(), 'second-look-pictures-'));

function review(format) {
  const args = [
    CLI,
    'review',
    '--base',
    'main',
    '--format',
    format,
    ...(env.ANTHROPIC_API_KEY ? [] : ['--checks-only']),
  ];
  return execFileSync(process.execPath, args, {
    cwd: folder,
    env: { ...env, FORCE_COLOR: '1' },
    encoding: 'utf8',
  });
}

function photograph(name, html) {
  const page = join(folder, '.git', 'page.html');
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8">${html}<script>document.title = document.documentElement.offsetHeight</script>`,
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
  const terminal = review('pretty')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll(ESCAPE, (_, code) => (STYLES[code] ? `<span style="${STYLES[code]}">` : '</span>'));
  photograph(
    'terminal',
    `<body style="margin:16px;background:#0d1117;color:#e6edf3"><pre style="font:13px/1.4 monospace">${terminal}</pre>`,
  );

  const css = readFileSync(join(ROOT, 'node_modules/github-markdown-css/github-markdown-light.css'), 'utf8');
  const html = micromark(review('markdown'), {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  photograph(
    'review',
    `<style>${css}</style><body class="markdown-body" style="margin:16px;font-size:14px">${html}`,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
