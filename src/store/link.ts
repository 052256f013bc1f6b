/** The state as link text and back: "v=1&view=compare&H=1/16". */
import { foldWord, parseNumber, quote } from "../settings/parse.ts";
import { readSettings } from "../scenes/resolve.ts";
import { formatSetting, SETTING_NAMES, type SettingName, type Settings } from "../settings/schema.ts";
import { InputError } from "../solver/inputError.ts";
import { runsInTime, settingsOf } from "./inTime.ts";
import { defaultParams, formatParam, PARAM_NAMES, PARAMS, type Params } from "./params.ts";
import { firstScene, openingScene, viewShowing } from "./viewRules.ts";

const VERSION = 1;
const LONGEST_LINK = 200_000;
/** What mail programs and social sites append. */
const TRACKING = /^(utm_\w+|fbclid|gclid|msclkid|igshid)$/i;

export interface LinkState extends Params {
  /** The settings that were chosen. The others follow the scene's defaults. */
  given: Partial<Settings>;
}

const encode = (text: string) => encodeURIComponent(text).replace(/%2F|%2C|%3A/g, decodeURIComponent);

export function linkText(state: LinkState): string {
  const { given, view } = state;
  const defaults = defaultParams(view, given.scene, runsInTime(state));
  const settingText = <Name extends SettingName>(name: Name) => {
    const value = given[name];
    const isImplied = value === undefined || (name === "scene" && value === firstScene(view));
    return isImplied ? [] : [[name, formatSetting(name, value as Settings[Name])]];
  };
  const params = PARAM_NAMES.map((name) => [name, formatParam(name, state), formatParam(name, defaults)]);
  const pairs = [
    ["v", String(VERSION)],
    ...(view === PARAMS.view.fallback ? [] : [["view", view]]),
    ...SETTING_NAMES.flatMap(settingText),
    ...params.filter(([, text, implied]) => text !== implied),
  ];
  return pairs.map(([name, text]) => `${name}=${encode(text)}`).join("&");
}

/** Names and values, from an address, its query, its hash or bare link text. The last of a name wins. */
function readPairs(text: string): Map<string, string> {
  const query = text
    .replace(/^[a-z]+:\/\/[^?#]*/i, "")
    .replace(/[?#]/g, "&")
    // Forms write a space as "+", but in a formula typed by hand it is a plus.
    .replace(/(?<=^|&)(?:shape|weights|boundary|force|exact)=[^&]*/gi, (pair) =>
      /%2B/i.test(pair) || !/\d/.test(pair) ? pair : pair.replaceAll("+", "%2B"),
    );
  const pairs = [...new URLSearchParams(query)].filter(([name]) => !TRACKING.test(name));
  return new Map(pairs.map(([name, value]) => [name.trim(), value]));
}

/** An address that says nothing is a visit, and gets the first view's opening scene. Any link keeps its defaults. */
export const linkOfAddress = (address: string): string =>
  readPairs(address).size > 0 ? address : `scene=${openingScene(PARAMS.view.fallback)}`;

function wholeLinkProblem(text: string, version = String(VERSION)): string | undefined {
  if (text.length > LONGEST_LINK)
    return `This link is longer than ${LONGEST_LINK} characters and was not opened.`;
  if (parseNumber(version) > VERSION)
    return `This link is from a newer Anisolab (link version ${quote(version)}; this one reads ${VERSION}) and was not opened.`;
  return undefined;
}

/** Keeps every good value and names each bad one. There is no state if the link cannot be read at all. */
export function readLink(text: string): { state?: LinkState; problems: string[] } {
  const pairs = readPairs(text.slice(0, LONGEST_LINK));
  const version = pairs.get("v") ?? pairs.get("V");
  const refusal = wholeLinkProblem(text, version);
  if (refusal) return { problems: [refusal] };

  const problems =
    version && parseNumber(version) !== VERSION ? [`v must be ${VERSION}, not ${quote(version)}.`] : [];
  const params: Partial<Params> = {};
  const others: [string, string][] = [];
  for (const [word, value] of pairs) {
    const name = PARAM_NAMES.find((name) => foldWord(name) === foldWord(word));
    try {
      if (name) Object.assign(params, { [name]: PARAMS[name].parse(name, value) });
      else if (foldWord(word) !== "v") others.push([word, value]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (name && PARAMS[name].essential) return { problems: [error.message] };
      problems.push(error.message);
    }
  }
  const wanted = params.view ?? PARAMS.view.fallback;
  const { given, problems: settingProblems } = readSettings(Object.fromEntries(others), firstScene(wanted));
  const named = settingsOf({ view: wanted, given });
  const view = viewShowing(wanted, named);
  if (view !== wanted) given.scene = named.scene;
  return {
    state: { ...defaultParams(view, given.scene, runsInTime({ view, given })), ...params, view, given },
    problems: [...problems, ...settingProblems],
  };
}
