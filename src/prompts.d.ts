/** Every Markdown file under `prompts/`, keyed by its path there. Made by `scripts/build/prompts.mjs`. */
declare module 'second-look:prompts' {
  const prompts: Readonly<Record<string, string>>;
  export default prompts;
}
