/** A path, an http(s) URL, bytes, a Blob, a Node or web stream, or HTML text. */
export type Source =
  string | URL | Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array | string> | { html: string };

export interface LoadedSource {
  bytes: Uint8Array;
  /** When the file was last changed, where its server says. */
  modified?: Date;
  /** The `charset` of its `Content-Type`, where its server names one. */
  charset?: string;
}
