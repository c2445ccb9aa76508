// Installs the command outside the checkout, from a tarball and from a git URL, and reviews a change with each.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ROOT = join(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'second-look-install-'));
// Through a shell, because on Windows npm and npx are batch files.
const run = (command, cwd = folder) =>
  execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();

try {
  const tarball = run(`npm pack --silent "${ROOT}"`);
  for (const [index, source] of [join(folder, tarball), `git+${pathToFileURL(ROOT).href}`].entries()) {
    const project = join(folder, `a project ${index}`);
    mkdirSync(join(project, 'src'), { recursive: true });
    writeFileSync(join(project, 'package.json'), '{}');
    writeFileSync(join(project, '.gitignore'), 'node_modules\npackage*.json\n');
    run(`npm install --silent --offline "${source}"`, project);
    run('git init --quiet --initial-branch=main', project);
    run(
      'git -c user.name=Test -c user.email=test@example.com commit --quiet --allow-empty --message=Start',
      project,
    );
    writeFileSync(join(project, 'src', 'a.ts'), "import './b.ts';\n");
    writeFileSync(join(project, 'src', 'b.ts'), "import './a.ts';\n");
    const { findings } = JSON.parse(run('npx --no second-look review --checks-only --format json', project));
    assert.deepEqual(
      findings.map(({ source }) => source),
      ['cycles'],
    );
    console.log(
      `Installed from ${index === 0 ? 'a tarball' : 'a git URL'}, it found the import cycle on Node ${process.version}.`,
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
