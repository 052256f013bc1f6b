import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get as httpGet } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, describe, expect, it } from "vitest";
import { adapters } from "./adapters.ts";
import { listen, reachableAt, serveCommand } from "./serve.ts";
import { staticServer } from "./staticServer.ts";

describe("the server", async () => {
  const scratch = mkdtempSync(join(tmpdir(), "anisolab-"));
  const site = mkdtempSync(join(scratch, "site"));
  writeFileSync(join(site, "index.html"), "<p>hello");
  writeFileSync(join(scratch, "beside.txt"), "not part of the site");
  const outward = [{ address: "192.0.2.7", label: "Wi-Fi" }];
  const server = staticServer(site, () => outward);
  const port = await listen(server, "127.0.0.1", [0]);
  const get = (path, init?) => fetch(`http://127.0.0.1:${port}${path}`, init);
  afterAll(() => {
    server.close().closeAllConnections();
    rmSync(scratch, { recursive: true });
  });

  it("serves the site's files and no others, and says when its port is taken", async () => {
    expect(await (await get("/?H=1/8")).text()).toBe("<p>hello");
    expect((await get("/..%2Fbeside.txt")).status).toBe(404);
    expect((await get("/", { method: "POST" })).status).toBe(405);
    await expect(serveCommand(["--host", "127.0.0.1", "--port", `${port}`], site)).rejects.toThrow(/in use/);
  });

  it("lets any frame read the site, and only its own pages the addresses", async () => {
    expect((await get("/")).headers.get("access-control-allow-origin")).toBe("*");
    const addresses = await get("/addresses.json");
    expect(await addresses.json()).toEqual(outward);
    expect(addresses.headers.has("access-control-allow-origin")).toBe(false);
    const request = httpGet(`http://127.0.0.1:${port}/addresses.json`, { headers: { host: "example.org" } });
    expect(await text((await once(request, "response"))[0])).toBe("[]");
  });
});

it("passes over ports that Windows reserves, and names one that was asked for", async () => {
  const server = Object.assign(new EventEmitter(), {
    listen(port) {
      server.address = () => ({ port });
      setImmediate(() => server.emit(port < 4682 ? "error" : "listening", { code: "EACCES" }));
      return server;
    },
  });
  expect(await listen(server, "127.0.0.1", [4680, 4681, 4682, 0])).toBe(4682);
  await expect(listen(server, "127.0.0.1", [4680])).rejects.toThrow("Port 4680 is reserved");
});

describe("adapters", () => {
  const at = (address, mac = "3c:22:fb:00:00:01") => [
    { family: "IPv6", internal: false, address: "fe80::1", mac },
    { family: "IPv4", internal: address === "127.0.0.1", address, mac, netmask: "255.255.255.0" },
  ];
  const labels = (interfaces) => adapters(interfaces).map(({ label }) => label);

  it("puts the real one first on Windows, macOS and Linux, and labels them all", () => {
    expect(
      labels({
        "Ethernet 3": at("192.0.2.1", "00:05:9a:3c:7a:00"),
        "Ethernet 2": at("192.0.2.2", "0a:00:27:00:00:0b"),
        "vEthernet (WSL)": at("192.0.2.3"),
        Ethernet: at("169.254.3.4"),
        "Wi-Fi": at("192.0.2.4"),
      }),
    ).toEqual([
      "Wi-Fi",
      "virtual machine: Ethernet 2",
      "virtual machine: vEthernet (WSL)",
      "VPN: Ethernet 3",
      "not connected: Ethernet",
    ]);
    expect(
      labels({
        lo0: at("127.0.0.1"),
        utun4: at("192.0.2.1"),
        bridge100: at("192.0.2.2"),
        en0: at("192.0.2.3"),
      }),
    ).toEqual(["wired or Wi-Fi: en0", "virtual machine: bridge100", "VPN: utun4"]);
    expect(
      labels({
        docker0: at("192.0.2.1"),
        campus: at("192.0.2.2", "00:00:00:00:00:00"),
        wlp2s0: at("192.0.2.3"),
      }),
    ).toEqual(["Wi-Fi: wlp2s0", "virtual machine: docker0", "VPN: campus"]);
  });

  it("are listed before loopback", () => {
    const addresses = (host, outward) => reachableAt(host, outward).map(({ address }) => address);
    expect(addresses("0.0.0.0", adapters({ wlan0: at("192.0.2.7") }))).toEqual(["192.0.2.7", "127.0.0.1"]);
    expect(addresses("0.0.0.0", [])).toEqual(["127.0.0.1"]);
    expect(addresses("::1", [])).toEqual(["[::1]"]);
  });
});
