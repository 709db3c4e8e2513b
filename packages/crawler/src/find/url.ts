/** `https://host/all.zip?v=1` gives `https://host/all.zip` and `?v=1`. */
export function splitUrl(url: string): [address: string, query: string] {
  const end = url.search(/[?#]/);
  return end < 0 ? [url, ''] : [url.slice(0, end), url.slice(end)];
}
