import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice)(?:$|[.-])/i;

/** The licence and notice texts of every package that has code in the bundle. */
export async function renderLicences(root, metafile) {
  const folders = Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => path.match(PACKAGE_FOLDER) ?? []);
  const notices = await Promise.all([...new Set(folders)].map((folder) => renderNotice(join(root, folder))));
  const sections = ['This bundle contains the following packages.', ...[...new Set(notices)].sort()];
  return `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

async function renderNotice(folder) {
  const { name, version, license } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const files = (await readdir(folder)).filter((file) => NOTICE_FILE.test(file)).sort();
  if (!license && files.length === 0) {
    throw new Error(`${name} ${version} has no licence, so it cannot be bundled. Use another package.`);
  }
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), 'utf8')));
  const heading = license ? `${name} ${version} (${license})` : `${name} ${version}`;
  return [heading, ...texts.map((text) => text.replaceAll('\r\n', '\n').trim())].join('\n\n');
}
