import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { solved } from "../../run/testing/solved.ts";
import { finish } from "../../solver/task.ts";
import { bundle } from "./bundle.ts";
import { nodesCsv } from "./tables.ts";

const [first, second] = ["S", "S2"].map((stab) => ({ stem: stab, result: solved({ H: 1 / 2, stab }) }));

it("gives a lone file as it is", async () => {
  const { name, blob } = finish(bundle({ format: "csv", sources: [first], archive: "all" }));
  expect([name, await blob.text()]).toEqual(["S.csv", nodesCsv(first.result)]);
});

it("zips the files of several results, each under its own name", async () => {
  const { name, blob } = finish(bundle({ format: "csv", sources: [first, second], archive: "all" }));
  const files = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  expect([name, ...Object.keys(files)]).toEqual(["all.zip", "S.csv", "S2.csv"]);
  expect(strFromU8(files["S2.csv"])).toBe(nodesCsv(second.result));
});
