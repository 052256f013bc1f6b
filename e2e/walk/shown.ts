/** All that the page shows at one moment. */

export interface Shown {
  address: string;
  /** Whatever says that work is under way. */
  spinners: string[];
  hasMesh: boolean;
  /** The kind of control, its name and its value. */
  controls: [kind: string, name: string, value: string][];
  panes: { summary: string; hidden: boolean; stop?: string; readouts: Record<string, string> }[];
  readouts: Record<string, string>;
}

/** Runs in the page. */
export function readPage(meshName: string): Shown {
  const all = (selector: string, root: ParentNode = document) => [...root.querySelectorAll<never>(selector)];
  const readouts = (elements: HTMLElement[]) =>
    Object.fromEntries(elements.map(({ dataset, textContent }) => [dataset.readout, textContent]));
  const controls = (kind: string, selector: string, read: (element: never) => [string, unknown]) =>
    all(`${selector}:not(dialog *, article *)`).map((element) => [kind, ...read(element).map(String)]);
  const scenes = document.querySelector<HTMLSelectElement>("select[aria-label=Scene]");
  const PANE = "[role=group][aria-label^='Pane ']";
  return {
    address: location.href,
    spinners: [
      ...all("[aria-busy=true], progress[aria-label=Progress]"),
      ...all("main p, main span").filter(({ textContent }) => /^(Restoring|Preview at)/.test(textContent)),
    ].map((element) => element.outerHTML.slice(0, 200)),
    hasMesh:
      scenes?.value === "mesh"
        ? document.querySelector("aside").textContent.includes(meshName)
        : Boolean(scenes?.querySelector("[value=mesh]")),
    controls: [
      ...controls("number", "aside [type=text]:not([aria-invalid=true])", (box) => [
        box.ariaLabel,
        box.value,
      ]),
      ...controls("number", "aside [type=range]", (slider) => [slider.ariaLabel, slider.ariaValueText]),
      ...controls("choice", "select", (select) => [select.ariaLabel, select.value]),
      ...controls("choice", "[type=radio]:checked", (radio) => [
        radio.closest("[role=radiogroup]").ariaLabel,
        radio.ariaLabel,
      ]),
      ...controls("switch", "[role=switch]", (box) => [box.closest("label").textContent, box.checked]),
      ...controls("switch", "button[aria-pressed]", (button) => [
        button.ariaLabel ?? button.textContent,
        button.ariaPressed,
      ]),
    ],
    panes: all("main canvas[role=img]").map((canvas) => ({
      summary: canvas.ariaLabel,
      hidden: canvas.clientWidth < 1 || canvas.clientHeight < 1,
      stop: canvas.closest("[data-stopped]").querySelector("[data-fault] p")?.textContent,
      readouts: canvas.closest(PANE) ? readouts(all("[data-readout]", canvas.closest(PANE))) : {},
    })),
    readouts: readouts(all(`[data-readout]:not(${PANE} *)`)),
  };
}
