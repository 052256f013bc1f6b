import { encode } from "uqr";
import { expect, it } from "vitest";
import { LONGEST_QR, shareAdvice } from "./shareAdvice.ts";

const said = (address) => shareAdvice(address, false).map(({ text }) => text);

it.each([
  "http://localhost:4680/",
  "http://app.localhost/",
  "http://127.8.0.1/",
  "http://0.0.0.0:4680/",
  "http://[::1]:4680/",
  "http://[::ffff:127.0.0.1]/",
  "file:///E:/anisolab.html",
])("warns that phones cannot reach %s", (address) => {
  expect(said(address)).toEqual([expect.stringContaining("Phones cannot reach")]);
});

it.each(["http://192.168.1.20:4680/", "http://10.0.0.2/", "http://172.20.1.1/", "http://lectern.local/"])(
  "says that %s needs the same network",
  (address) => expect(said(address)).toEqual([expect.stringContaining("same network")]),
);

it.each(["https://example.org/", "https://localhost.example.org/", "https://127.example.org/"])(
  "has nothing to say of %s",
  (address) => expect(said(address)).toEqual([]),
);

it("knows the longest link that fits a QR code", () => {
  const link = (length) => "https://example.org/#".padEnd(length, "x");
  expect(encode(link(LONGEST_QR), { ecc: "L" }).version).toBe(40);
  expect(() => encode(link(LONGEST_QR + 1), { ecc: "L" })).toThrow();
  expect(said(link(700))[0]).toContain("across a room");
  expect(said(link(LONGEST_QR + 1))[0]).toContain("too long for a QR code, and mail");
});
