import type { components, paths } from "./bitget.js";
import { type Query, sign, targets } from "./signing.js";

type Json<Content> = Content extends { content: { "application/json": infer Body } } ? Body : never;
type PathsWith<Method extends "get" | "post"> = {
  [Path in keyof paths]: paths[Path][Method] extends { responses: object } ? Path : never;
}[keyof paths];
type QueryOf<Operation> = Operation extends { parameters: { query?: infer Parameters } } ? Parameters : never;
type BodyOf<Operation> = Operation extends { requestBody: infer Content } ? Json<Content> : never;
type ReplyOf<Operation> = Operation extends { responses: { 200: infer Content } } ? Json<Content> : never;

export interface Credentials {
  key: string;
  secret: string;
  passphrase: string;
}

/** Signs and sends. It never resends: after a timeout, look the order up by its clientOid. */
export class Client {
  readonly #url: string;
  readonly #credentials: Credentials;

  constructor(url: string, credentials: Credentials) {
    this.#url = url;
    this.#credentials = credentials;
  }

  get<Path extends PathsWith<"get">>(path: Path, query: QueryOf<paths[Path]["get"]>) {
    return this.#send<ReplyOf<paths[Path]["get"]>>("GET", path, (query ?? {}) as Query, "");
  }

  post<Path extends PathsWith<"post">>(path: Path, body: BodyOf<paths[Path]["post"]>) {
    return this.#send<ReplyOf<paths[Path]["post"]>>("POST", path, {}, JSON.stringify(body));
  }

  async #send<Reply>(method: string, path: string, query: Query, body: string): Promise<Reply> {
    const { key, secret, passphrase } = this.#credentials;
    const { encoded, decoded } = targets(path, query);
    const timestamp = String(Date.now());
    const response = await fetch(this.#url + encoded, {
      method,
      body: body || undefined,
      redirect: "error",
      headers: {
        "Content-Type": "application/json",
        "ACCESS-KEY": key,
        "ACCESS-PASSPHRASE": passphrase,
        "ACCESS-TIMESTAMP": timestamp,
        "ACCESS-SIGN": sign(secret, timestamp, method, decoded, body),
      },
    });
    const reply = (await response.json()) as components["schemas"]["error"];
    if (!["00000", "0"].includes(String(reply.code))) {
      throw new Error(`${method} ${path} got HTTP ${response.status}, code ${reply.code}: ${reply.msg}`);
    }
    return reply as Reply;
  }
}
