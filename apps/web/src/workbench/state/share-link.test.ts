import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "./share-link.ts";

const linkTo = (json) => `#program=1.${deflateSync(json).toString("base64url")}`;

test("a link of version 1, as the manual describes it, opens", async () => {
  const work = { name: "a.asm", text: "halt", breakpoints: [1], kernel: true, origin: 16 };
  expect(await decodeLink(linkTo(JSON.stringify(work)))).toEqual(work);
});

test.each([
  ["is long", randomBytes(1 << 20).toString("hex")],
  ["packs well but unpacks to too much", " ".repeat(5 << 20)],
])("no link is made that could not be opened, as when a program %s", async (_, text) => {
  await expect(encodeLink({ name: "a.asm", text })).rejects.toThrow("too large for a link");
});

test.each([
  ["has no data", "#program=1."],
  ["is not base64", "#program=1.%%%"],
  ["holds something else", linkTo('{"name":1}')],
  ["unpacks without end", linkTo(JSON.stringify({ name: "", text: " ".repeat(5 << 20) }))],
])("a link that %s is damaged", async (_, hash) => {
  await expect(decodeLink(hash)).rejects.toThrow("damaged");
});
