/** Each `%XX` as one character. Unlike `decodeURIComponent`, this accepts any bytes. */
export function decodeBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}
