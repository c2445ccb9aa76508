import stripJsonComments from 'strip-json-comments';
import { Layout } from '../../../context/modules/layout.ts';
import { fieldsOf } from '../../../context/modules/manifest.ts';
import { Workspaces } from '../../../context/modules/node/workspaces.ts';
import type { Tree } from '../../../repo/tree.ts';
import { type Dependency, declare, type ManifestReader } from '../dependency.ts';
import { looksLikeRange } from '../versions.ts';

const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];
const LOCAL = /^(?:(?:workspace|file|link|portal|catalog|patch):|\.|\/|~\/)/;
const ALIAS = /^(?:npm|jsr):(@?[^@]+)(?:@(.*))?$/;
/** Keys outside the sections whose values are versions too. */
const OTHER_VERSIONS = /^(?:node|npm|yarn|pnpm|bun|deno|vscode|.*Version|version)$/;

const workspacesByTree = new WeakMap<Tree, Workspaces>();

export const reader: ManifestReader = {
  read(text) {
    const manifest: unknown = JSON.parse(stripJsonComments(text, { trailingCommas: true }));
    return SECTIONS.flatMap((section) => Object.entries(fieldsOf(manifest, section))).flatMap(
      ([label, spec]) => (typeof spec === 'string' ? readEntry(label, spec) : []),
    );
  },

  readExcerpt(lines) {
    let section: string | undefined;
    return lines.flatMap((line) => {
      const [, label = '', spec] = /^\s*"([^"]+)"\s*:\s*(?:"([^"]*)")?/.exec(line) ?? [];
      if (spec === undefined) {
        if (label !== '' || /^\s*[}\]]/.test(line)) section = line.includes('}') ? '' : label;
        return [];
      }
      const entries = readEntry(label, spec);
      if (section !== undefined) return SECTIONS.includes(section) ? entries : [];
      // Above the first brace, only the value can tell a dependency.
      const isPlausible = looksLikeRange(spec) || /^(?:npm:|workspace:|github:|git\+)/.test(spec);
      return isPlausible && !OTHER_VERSIONS.test(label) && !/^(url|repository)$/.test(label) ? entries : [];
    });
  },

  async isInWorkspace(tree, manifest, name) {
    const workspaces = workspacesByTree.get(tree) ?? new Workspaces(new Layout(tree));
    workspacesByTree.set(tree, workspaces);
    return (await workspaces.find(manifest, name)) !== undefined;
  },
};

function readEntry(label: string, spec: string): Dependency[] {
  if (label.startsWith('//')) return [];
  if (LOCAL.test(spec)) return [declare(label, 'local', spec)];
  const [, name, range] = ALIAS.exec(spec) ?? [];
  if (name) return [declare(name, 'registry', range, { label })];
  return [declare(label, /[:/]/.test(spec) ? 'remote' : 'registry', spec)];
}
