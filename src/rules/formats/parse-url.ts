export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {}
}
