import { type Codebase, codebaseOf } from '../../context/codebase.ts';
import { folderOf, join } from '../../context/modules/paths.ts';
import type { Import } from '../../context/outline.ts';
import { memoize } from '../../memoize.ts';
import type { Tree } from '../../repo/tree.ts';
import { runsOnLoad } from './load-time.ts';
import { canFormCycles, scanImports } from './scan.ts';

/** A file, or for Go a package: its folder with a final slash. */
export type Unit = string;

interface Edge {
  file: string;
  imported: Import;
  to: Unit;
}

const MAX_STEPS = 7;
const MAX_UNITS = 400;
const GO_SOURCE = /(?<!_test)\.go$/;
/** Such a file is no part of its folder's package. */
const GO_OUTSIDER = /^\/\/go:build (ignore|tools)\b|^package main\b/m;

export function unitOf(path: string): Unit {
  return path.endsWith('.go') ? `${folderOf(path)}/` : path;
}

/** What loads what, at one commit. It is explored on demand, and parsed only along a path that was found. */
export class ImportGraph {
  readonly #codebase: Codebase;
  readonly #explored = new Map<Unit, Promise<Edge[]>>();
  readonly #refuted = new Set<Edge>();
  #room = MAX_UNITS;

  constructor(tree: Tree) {
    this.#codebase = codebaseOf(tree);
  }

  /** What looks like an import in a file and leads to another unit. */
  readonly scan = memoize(async (file: string): Promise<Edge[]> => {
    const text = (canFormCycles(file) && (await this.#codebase.tree.text(file))) || '';
    if (file.endsWith('.go') && GO_OUTSIDER.test(text)) return [];
    const edges = await Promise.all(scanImports(file, text).map((each) => this.#follow(file, each)));
    return edges.flat();
  });

  /** The statement by which `file` really loads `to`, if there is one. */
  async confirm({ file, to }: Pick<Edge, 'file' | 'to'>): Promise<Import | undefined> {
    const outline = await this.#codebase.outline(file);
    if (!outline) return undefined;
    const lines = ((await this.#codebase.tree.text(file)) ?? '').split('\n');
    for (const imported of outline.imports) {
      const leadsThere = (await this.#follow(file, imported)).some((edge) => edge.to === to);
      if (leadsThere && (await runsOnLoad(this.#codebase, { path: file, outline, lines }, imported)))
        return imported;
    }
    return undefined;
  }

  /** The units on the shortest chain of load-time imports, both ends included. */
  async findPath(from: Unit, to: Unit): Promise<Unit[] | undefined> {
    for (;;) {
      const path = await this.#search(from, to);
      if (!path) return undefined;
      const broken = await this.#findUnconfirmed(path);
      if (!broken) return [from, ...path.map((edge) => edge.to)];
      this.#refuted.add(broken);
    }
  }

  async #findUnconfirmed(path: readonly Edge[]): Promise<Edge | undefined> {
    for (const edge of path.toReversed()) if (!(await this.confirm(edge))) return edge;
    return undefined;
  }

  async #search(from: Unit, to: Unit): Promise<Edge[] | undefined> {
    const paths = new Map<Unit, Edge[]>([[from, []]]);
    let frontier = [from];
    for (let step = 0; step < MAX_STEPS && frontier.length > 0; step++) {
      const edges = (await Promise.all(frontier.map((unit) => this.#edgesOf(unit)))).flat();
      frontier = [];
      for (const edge of edges) {
        if (paths.has(edge.to) || this.#refuted.has(edge)) continue;
        paths.set(edge.to, [...(paths.get(unitOf(edge.file)) ?? []), edge]);
        frontier.push(edge.to);
      }
      if (paths.has(to)) return paths.get(to);
    }
    return undefined;
  }

  /** Each changed file brings its own allowance, so that the cost follows the change. */
  renewAllowance(): void {
    this.#room = this.#explored.size + MAX_UNITS;
  }

  async #edgesOf(unit: Unit): Promise<Edge[]> {
    if (!this.#explored.has(unit) && this.#explored.size >= this.#room) return [];
    const edges = this.#explored.get(unit) ?? this.#scanUnit(unit);
    this.#explored.set(unit, edges);
    return edges;
  }

  async #scanUnit(unit: Unit): Promise<Edge[]> {
    if (!unit.endsWith('/')) return this.scan(unit);
    const names = await this.#codebase.tree.names(join(unit));
    const files = names.filter((name) => GO_SOURCE.test(name)).map((name) => join(unit, name));
    return (await Promise.all(files.map(this.scan))).flat();
  }

  async #follow(file: string, imported: Import): Promise<Edge[]> {
    const { files } = await this.#codebase.resolve(file, imported);
    const units = new Set(files.filter(canFormCycles).map(unitOf));
    return [...units].filter((to) => to !== unitOf(file)).map((to) => ({ file, imported, to }));
  }
}
