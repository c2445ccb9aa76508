/**
 * The last step before any note is sent. GitLab runs a line such as `/merge` with the token's rights, also
 * on an edit, and older versions do so inside code blocks. A space before the slash stops it.
 */
export function withoutQuickActions(body: string): string {
  return body.replaceAll('\r', '').replaceAll(/^\/(?=\w)/gm, ' /');
}

/** GitLab counts a suggestion's lines upward from the one that the note is on. */
export function toGitLabSuggestion(body: string, linesAbove: number): string {
  // A suggestion that had to be defused would no longer be the code that was meant.
  const isUsable = linesAbove <= 100 && withoutQuickActions(body) === body;
  return body.replace(/^(`{3,})suggestion$/m, isUsable ? `$1suggestion:-${linesAbove}+0` : '$1text');
}
