import { createCScheme } from './c.ts';
import { createCsharpScheme } from './csharp.ts';
import { createDartScheme } from './dart.ts';
import { createGoScheme } from './go.ts';
import { createJvmScheme } from './jvm.ts';
import type { Layout } from './layout.ts';
import { createNodeScheme } from './node.ts';
import { createPhpScheme } from './php.ts';
import { createPythonScheme } from './python.ts';
import { createRubyScheme } from './ruby.ts';
import { createRustScheme } from './rust.ts';
import type { Scheme } from './scheme.ts';

export const SCHEMES: Record<string, (layout: Layout) => Scheme> = {
  c: createCScheme,
  csharp: createCsharpScheme,
  dart: createDartScheme,
  go: createGoScheme,
  jvm: createJvmScheme,
  node: createNodeScheme,
  php: createPhpScheme,
  python: createPythonScheme,
  ruby: createRubyScheme,
  rust: createRustScheme,
};
