import { digest } from '../text/digest.ts';

/**
 * Fills `{{name}}`, and keeps `{{#name}}…{{/name}}` only when that value is not empty. Values are
 * inserted last and once, so nothing in them is expanded.
 */
export function fill(template: string, values: Record<string, string | undefined>): string {
  return template
    .replaceAll(/\{\{#(\w+)\}\}\n?([\s\S]*?)\{\{\/\1\}\}\n?/g, (_, name: string, body: string) =>
      values[name] ? body : '',
    )
    .replaceAll(/\{\{(\w+)\}\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? (values[name] ?? '') : whole,
    )
    .trim();
}

/**
 * Wraps untrusted text in a tag that the text does not contain. The text stays as it is, so quotes of it
 * match, and the tag follows from the text, so the prompt can be cached.
 */
export function fence(text: string): string {
  let tag = `data-${digest(text).slice(0, 6)}`;
  while (text.includes(tag)) tag = `data-${digest(tag, text).slice(0, 6)}`;
  return `<${tag}>\n${text}\n</${tag}>`;
}
