import { createHmac } from "node:crypto";

export type Query = Record<string, string | number | boolean | undefined>;

/** A path with its sorted query. Send the encoded one and sign the decoded one. */
export function targets(path: string, query: Query): { encoded: string; decoded: string } {
  const keys = Object.keys(query).filter((key) => query[key] !== undefined).sort();
  const target = (encode: (text: string) => string) =>
    keys.length ? `${path}?${keys.map((key) => `${encode(key)}=${encode(String(query[key]))}`).join("&")}` : path;
  return { encoded: target(percentEncoded), decoded: target((text) => text) };
}

export function sign(secret: string, timestamp: string, method: string, decodedTarget: string, body: string): string {
  return createHmac("sha256", secret).update(timestamp + method + decodedTarget + body).digest("base64");
}

function percentEncoded(text: string): string {
  // encodeURIComponent leaves these five alone.
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
