import { beforeEach, expect, it, vi } from "vitest";

let store;
const settings = () => store.useStore.getState().settings;

beforeEach(async () => {
  vi.resetModules();
  store = await import("./store.ts");
});

it("lets γ₀ follow γ until it is chosen, and again once it is cleared", () => {
  store.setSettings({ gamma: 0.5 });
  expect(settings().gamma0).toBe(0.5);
  store.setSettings({ gamma0: 2 });
  store.setSettings({ gamma: 0.1 });
  expect(settings().gamma0).toBe(2);
  store.setSettings({ gamma0: undefined });
  expect(settings().gamma0).toBe(0.1);
});

it("stops a setting at its limits, so that the link can be read back", () => {
  store.setSettings({ x0: 10.25, radius: -9e-6, y0: 0.3 });
  expect(settings()).toMatchObject({ x0: 10, radius: 1e-6, y0: 0.3 });
});

it("opens Compare on layers with the chosen H, and finds Explore as it was left", () => {
  store.setSettings({ x0: 0.02, H: 1 / 4 });
  store.setParams({ camera: { zoom: 3 } });
  store.setView("compare");
  expect(store.useStore.getState()).toMatchObject({
    surface: true,
    settings: { scene: "layers", x0: 0, H: 1 / 4 },
  });
  expect(store.useStore.getState().camera).toEqual({});
  store.setView("explore");
  expect(store.useStore.getState()).toMatchObject({
    surface: false,
    camera: { zoom: 3 },
    settings: { scene: "circle", x0: 0.02 },
  });
});

it("takes a chosen scene along to the next view", () => {
  store.setSettings({ scene: "strip" });
  store.setView("compare");
  expect(settings().scene).toBe("strip");
});

it("gives a new scene its own defaults", () => {
  store.setSettings({ stab: "S2", gamma: 0.3, radius: 0.7 });
  store.setSettings({ scene: "ball" });
  expect(settings()).toMatchObject({ stab: "S2", gamma: 4e-4, radius: 0.4 });
});

it("takes a link's size as approved only once the user sets one", () => {
  store.applyLink("H=1/128");
  store.setSettings({ gamma: 1 });
  store.setView("compare");
  expect(store.useStore.getState().sizeApproved).toBe(false);
  store.setSettings({ H: 1 / 100 });
  expect(store.useStore.getState().sizeApproved).toBe(true);
});

it("opens the stream on an empty address only, and does not carry it to Compare", async () => {
  const { linkOfAddress } = await import("./link.ts");
  const addresses = {
    "#v=1": "circle",
    "?H=1/4": "circle",
    "?utm_source=mail": "stream",
    "#": "stream",
    "": "stream",
  };
  for (const [address, scene] of Object.entries(addresses)) {
    store.applyLink(linkOfAddress(address));
    expect(settings().scene).toBe(scene);
  }
  store.setView("compare");
  expect(store.useStore.getState()).toMatchObject({ exaggerate: true, settings: { scene: "layers" } });
  store.setView("explore");
  expect(settings().scene).toBe("stream");
  store.applyLink("view=compare");
  expect(store.useStore.getState().exaggerate).toBe(false);
});

it.each([
  ["view=flow", { reynolds: 150 }, "flow"],
  ["scene=layers&density=1", {}, "explore"],
])("takes %s into time and back, with a link that can be read at each stop", async (link, chosen, home) => {
  const { linkText, readLink } = await import("./link.ts");
  function expectState(expected) {
    const state = store.useStore.getState();
    expect(state).toMatchObject(expected);
    expect(readLink(linkText(state))).toMatchObject({ state: expected, problems: [] });
  }
  store.applyLink(link);
  const { field } = store.useStore.getState();
  store.setSettings({ steady: false, dt: 0.02, ...chosen });
  expectState({ view: "flow", field: "vorticity", given: { steady: false, ...chosen } });
  store.setSettings({ steady: undefined });
  expectState({ view: home, field });
  store.setSettings({ steady: false, ...chosen });
  store.setView("compare", settings().scene);
  expect(settings().steady).toBe(true);
  expectState({ view: "compare" });
});
