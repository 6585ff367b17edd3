// Checks signing.ts against the signature vectors: node build/vectors.js
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type Query, sign, targets } from "./signing.js";

type Text = "name" | "secret" | "timestamp" | "method" | "path" | "body" | "target" | "signature";
type Case = Record<Text, string> & { query: Query };

const file = new URL("../../../generated/schemas/vectors/signatures.json", import.meta.url);
const { version, cases }: { version: number; cases: Case[] } = JSON.parse(readFileSync(file, "utf8"));

assert.equal(version, 1);
for (const { name, secret, timestamp, method, path, query, body, target, signature } of cases) {
  const { encoded, decoded } = targets(path, query);
  assert.equal(encoded, target, name);
  assert.equal(sign(secret, timestamp, method, decoded, body), signature, name);
}
console.log(`${cases.length} signatures match`);
