// Drives the app from inside its page, and so in any browser. main.ts puts it there, and calls `runStep`.

const faults = [];
addEventListener("error", ({ message }) => message && faults.push(message));
addEventListener("unhandledrejection", ({ reason }) => faults.push(String(reason)));
console.error = (...parts) => faults.push(parts.join(" "));

const all = (selector) => [...document.querySelectorAll(selector)];
const readouts = (key) => all(`[data-readout=${key}]`).map(({ textContent }) => textContent);

async function until(what, find) {
  for (const end = Date.now() + 60_000; Date.now() < end && faults.length === 0;) {
    const found = find();
    if (found) return found;
    await new Promise((resume) => setTimeout(resume, 100));
  }
  const alerts = all("[role=alert]").map(({ textContent }) => textContent);
  throw new Error([`Waited in vain for ${what}.`, ...alerts].join(" "));
}

/** A checksum of an image, or nothing if under 1% of it is clearly coloured. */
function pictureOf(image) {
  const [width, height] = [200, 200];
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  let [checksum, coloured] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const rgb = data.subarray(at, at + 3);
    checksum = (Math.imul(checksum, 31) + rgb[0] + rgb[2]) | 0;
    if (Math.max(...rgb) - Math.min(...rgb) > 40) coloured++;
  }
  return coloured > 0.01 * width * height ? `${checksum}` : undefined;
}

function picture(pane, unlike) {
  return until(`a new picture in pane ${pane + 1}`, () => {
    const canvas = all("main canvas")[pane];
    const shown = canvas?.width && all("[aria-busy=true]").length === 0 && pictureOf(canvas);
    return shown !== unlike && shown;
  });
}

const shows = (key, ...texts) => until(`${key} ${texts}`, () => `${readouts(key)}` === `${texts}`);

async function press(name, within = "body") {
  const isNamed = (button) => name.test(button.getAttribute("aria-label") ?? button.textContent.trim());
  (await until(`the button ${name}`, () => all(`${within} button:enabled`).findLast(isNamed))).click();
}

function slide(symbol, steps) {
  const slider = document.querySelector(`input[type=range][aria-label^="${symbol},"]`);
  slider.stepUp(steps);
  slider.dispatchEvent(new Event("input", { bubbles: true }));
}

/** The file that a button of the dialog would download. */
async function exported(name) {
  let file;
  const { createObjectURL } = URL;
  const blobs = new Map();
  URL.createObjectURL = (blob) => [...blobs.set(createObjectURL(blob), blob).keys()].at(-1);
  HTMLAnchorElement.prototype.click = function () {
    file = blobs.get(this.href);
  };
  await press(name, "dialog");
  return until(`the file of ${name}`, () => file);
}

/** The numbers are those of src/released/fixtures. */
const STEPS = {
  async explore() {
    await shows("pressureL2", "1.12");
    await picture(0);
    const before = await picture(1);
    slide("x₀", 40);
    await picture(1, before);
  },
  async compare() {
    await shows("pressureL2", "14.3", "19.8");
    await picture(1, await picture(0));
  },
  async flow() {
    await shows("drag", "77.11");
    await picture(0);
  },
  async lesson() {
    await shows("pressureL2", "4.71", "6.53");
    await picture(0);
    const card = await until("the lesson's card", () => document.querySelector("[aria-label=Lesson]"));
    const text = card.textContent;
    await press(/^(Previous|Back)/, "[aria-label=Lesson]");
    await until("the step before", () => card.textContent !== text);
    await picture(0);
  },
  async export() {
    await picture(1);
    await press(/^Export/);
    if (!pictureOf(await createImageBitmap(await exported(/PNG/))))
      throw new Error("The PNG has no picture.");
    const table = await (await exported(/^Table of values/)).text();
    if (!table.startsWith("x,y,velocity_x")) throw new Error(`The table begins with ${table.slice(0, 40)}.`);
  },
  async sandbox() {
    await shows("pressureL2", "14.3");
    await picture(1);
  },
};

/** Tells the server what went wrong, which then sends the window on to the next step. */
window.runStep = async (name) => {
  await STEPS[name]().catch((error) => faults.push(error.message));
  const report = `/report?${new URLSearchParams({ faults: faults.join(" ") })}`;
  if (parent === window) location.assign(report);
  else parent.postMessage(report, "*");
};
